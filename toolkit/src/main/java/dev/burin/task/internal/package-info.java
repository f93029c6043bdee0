/** Loops for the toolkit's own heavy stages. Not API. */
@NullMarked
package dev.burin.task.internal;

import org.jspecify.annotations.NullMarked;
