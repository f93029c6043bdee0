/**
 * Not API. Finds a place for each dimension and symbol of a view, on the paper and knowing nothing of the model.
 *
 * <p>The middle of an item's label settles all its lines. So a {@link Placeable} only has to draw itself for any such
 * place, and to offer some: the rows on either side of the view, or points on rays from a hole. A place that the user
 * has set is drawn by the same code, and an item does not jump when it is first dragged.
 *
 * <p>{@link Placer} gives each item in turn the cheapest of its places. The cost is the item's own liking, and a price
 * for each fault: lying within the outline, crossing a line, or running close beside one. Short dimensions go first,
 * and since crossing costs more than a row, longer ones end up outside them. An item whose place later ones have spoilt
 * is then lifted and placed again, which moves a number that a line ran into. Any line that still crosses a label is
 * broken there. Costs are in millimetres of leader.
 */
@NullMarked
package dev.burin.printing.drawing.internal.placement;

import org.jspecify.annotations.NullMarked;
