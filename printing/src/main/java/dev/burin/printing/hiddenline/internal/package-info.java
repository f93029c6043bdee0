/**
 * The hidden-line solver. Not API.
 *
 * <p>Visibility is solved for each edge as intervals along it, so the result is right at any zoom. {@code LayerSolver}
 * runs the steps, which have a subpackage each: find the {@code intersection} curves, make the {@code projection},
 * subtract {@code occlusion} from each edge, make what is left {@code exact}, and {@code chain} it. Work is cut into
 * chunks of a fixed size and joined in order, so the number of cores changes nothing.
 */
@NullMarked
package dev.burin.printing.hiddenline.internal;

import org.jspecify.annotations.NullMarked;
