/**
 * From a sheet's data to its page. Not API.
 *
 * <p>Each view is painted with all its items about its own middle, which gives the room that it needs. Views that are
 * in line with their parents form a rigid group, and the groups are packed round the title block and the tables, and
 * then moved apart until the free room is evenly shared. Where the scale is left to the layout, this is tried at each
 * standard scale, from the largest at which the bare outlines fit.
 */
@NullMarked
package dev.burin.printing.drawing.internal.layout;

import org.jspecify.annotations.NullMarked;
