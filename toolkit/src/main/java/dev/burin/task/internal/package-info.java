/** Loops for the toolkit's own heavy stages, and the keeping of their results. Not API. */
@NullMarked
package dev.burin.task.internal;

import org.jspecify.annotations.NullMarked;
