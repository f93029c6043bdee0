/**
 * Places views on a page, and aims their cameras for a scale. Not API.
 *
 * <p>A fit measures the projected points and labels, zooms, and repeats, since labels keep their size meanwhile. A view
 * lays its annotations out afresh for each framing. Other labels are then moved clear by the same search.
 */
@NullMarked
package dev.burin.printing.page.internal.layout;

import org.jspecify.annotations.NullMarked;
