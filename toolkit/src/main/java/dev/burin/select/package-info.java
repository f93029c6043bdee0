/**
 * What lies under a point, along a ray or in an area. Selection reads the display lists that drawing reads, and needs
 * no display. Start from a view's {@link dev.burin.select.Selector}.
 *
 * <p>A {@code Stage} offers each drawn instance as a {@code Target}, made of numbered <i>pieces</i>: triangles, sides,
 * straight lines, vertices or a label. A search projects pieces to {@code Outline}s in pixels, skipping most through
 * the hierarchies of boxes, and keeps one piece for each <i>element</i> of the level that was asked for.
 */
@NullMarked
package dev.burin.select;

import org.jspecify.annotations.NullMarked;
