/**
 * Background work: progress, cancellation and the threads that heavy stages run on. All types are thread-safe. The
 * toolkit's own threads never keep a program from ending.
 *
 * <p>A parallel loop hands out its indices from one counter. The caller takes them too, and waits only for helpers that
 * have begun, so loops nest and a busy executor cannot block them.
 */
@NullMarked
package dev.burin.task;

import org.jspecify.annotations.NullMarked;
