/**
 * The hidden-line solver. Not API.
 *
 * <p>Visibility is solved for each edge as intervals along it, so the result is right at any zoom. {@link
 * dev.burin.printing.hiddenline.internal.LayerSolver} runs the steps: project the bodies, bin the triangles into a grid
 * over the page, subtract from each edge what the triangles in its cells hide, remove what would be drawn twice, and
 * chain the rest. Work is cut into chunks of a fixed size and joined in order, so the number of cores changes nothing.
 */
@NullMarked
package dev.burin.printing.hiddenline.internal;

import org.jspecify.annotations.NullMarked;
