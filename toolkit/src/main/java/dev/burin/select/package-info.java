/**
 * What lies under a point, along a ray or in an area. Selection reads the display lists that drawing reads, and needs
 * no display. Start from a view's {@link dev.burin.select.Selector}.
 *
 * <p>A selector belongs to its view's thread. Options and results are immutable, but the keys and paths in a result
 * belong to that thread too.
 *
 * <p>A search goes down the hierarchy of instances to find <i>candidates</i>, and down each of theirs to its
 * <i>primitives</i>: triangles, sides, lines, vertices or a label. Surfaces under a point are found by a ray, and those
 * that show in an area by the software renderer's item buffer. All else is projected and tested on the screen, and then
 * by a ray for whether it is hidden. The best <i>hit</i> on each <i>element</i> of the level asked for becomes an item.
 */
@NullMarked
package dev.burin.select;

import org.jspecify.annotations.NullMarked;
