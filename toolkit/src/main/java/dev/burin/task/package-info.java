/** Background work: progress, cancellation and the threads that heavy stages run on. */
@NullMarked
package dev.burin.task;

import org.jspecify.annotations.NullMarked;
