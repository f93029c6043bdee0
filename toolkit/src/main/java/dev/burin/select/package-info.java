/**
 * What lies under a point, along a ray or in an area. Selection reads the display lists that drawing reads, and needs
 * no display. Start from a view's {@link dev.burin.select.Selector}.
 *
 * <p>A selector belongs to its view's thread. Options and results are immutable, but the keys and paths in a result
 * belong to that thread too.
 */
@NullMarked
package dev.burin.select;

import org.jspecify.annotations.NullMarked;
