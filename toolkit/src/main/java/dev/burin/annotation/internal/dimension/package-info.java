/**
 * The drawing of a dimension, for the screen and for a drawing's sheet. A {@link Dimension} lays out its lines and
 * arrows in the plane through its label, and gives them to a {@link DimensionPainter}: {@link ScenePainter} makes
 * shapes in a segment of them, and a sheet makes strokes on paper. It needs no view. Not API.
 */
@NullMarked
package dev.burin.annotation.internal.dimension;

import org.jspecify.annotations.NullMarked;
