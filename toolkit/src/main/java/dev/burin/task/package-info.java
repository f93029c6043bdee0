/**
 * Background work: progress, cancellation and the threads that heavy stages run on. All types are thread-safe. The
 * toolkit's own threads never keep a program from ending.
 */
@NullMarked
package dev.burin.task;

import org.jspecify.annotations.NullMarked;
