/**
 * From a snapshot to pages. Not API.
 *
 * <p>A <i>plan</i> places views on a page. A <i>drawing</i> is a plan with its hidden lines solved, which it sends to a
 * device in two passes: the shading as one raster, and then the vectors. A <i>leaf</i> is one piece of paper, which
 * shows a drawing or, in a poster, part of one. Views are measured in logical pixels, and all else in points.
 */
@NullMarked
package dev.burin.printing.page.internal;

import org.jspecify.annotations.NullMarked;
