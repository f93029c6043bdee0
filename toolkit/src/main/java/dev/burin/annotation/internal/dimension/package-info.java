/**
 * The drawing of a dimension: its lines, arrows and label, as shapes in a segment. It needs points and a viewport, and
 * no view. Not API.
 */
@NullMarked
package dev.burin.annotation.internal.dimension;

import org.jspecify.annotations.NullMarked;
