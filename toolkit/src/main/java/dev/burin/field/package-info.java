/**
 * Results on meshes: a {@link dev.burin.field.ScalarField} holds values by the host's own numbers, a {@link
 * dev.burin.field.ColorScale} gives them colours, a {@link dev.burin.field.FieldPlot} shows both in a segment, and a
 * {@link dev.burin.field.Legend} explains them.
 *
 * <p>Each corner's value becomes a texture coordinate, and the scale an unfiltered texture. So it is the value that is
 * interpolated, bands are crisp, and cuts, both renderers and paper need nothing of their own. The edges of elements
 * are marked on the mesh's sides as tangent edges, so that they cost nothing when it moves.
 */
@NullMarked
package dev.burin.field;

import org.jspecify.annotations.NullMarked;
