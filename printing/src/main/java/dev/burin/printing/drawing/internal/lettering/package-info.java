/**
 * Not API. What a sheet writes: numbers in a standard's style, sizes with their tolerances, and symbols. Each is a
 * {@link Label}, which knows nothing of where it will stand. Words and numbers are always text, and only the symbols
 * that the font lacks are lines.
 */
@NullMarked
package dev.burin.printing.drawing.internal.lettering;

import org.jspecify.annotations.NullMarked;
