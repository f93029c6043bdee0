/**
 * Places views on a page, and aims their cameras for a scale. Not API.
 *
 * <p>A fit measures the projected points and labels, zooms, and repeats, since labels keep their size meanwhile. The
 * labels are then moved clear of edges and of each other, each by a best-first search from where it stood.
 */
@NullMarked
package dev.burin.printing.page.internal.layout;

import org.jspecify.annotations.NullMarked;
