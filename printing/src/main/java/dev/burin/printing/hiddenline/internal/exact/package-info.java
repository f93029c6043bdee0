/**
 * Puts exact curves in the place of the facets' sides, in a parallel view. Not API.
 *
 * <p>What is visible is settled on triangles. Each visible side is then given its {@code Trace}: the line or ellipse
 * on the page that its edge projects to, or that its face has as a silhouette, as a section or when seen edge-on.
 * Nothing is fitted. Sides become intervals of the trace's parameter, which are merged; equal ellipses are one
 * {@code Locus}, so two rims that coincide merge too, however differently they were meshed.
 *
 * <p>The faceted picture is consistent: where one line stops, another passes. So each interval's end looks for the
 * sides at that point, and moves to where the two true curves cross or touch. Polylines follow the ends that they met.
 */
@NullMarked
package dev.burin.printing.hiddenline.internal.exact;

import org.jspecify.annotations.NullMarked;
