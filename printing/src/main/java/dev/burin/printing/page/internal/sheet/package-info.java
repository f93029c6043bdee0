/**
 * Lays out a drawing sheet: its views, overall dimensions, centre marks, border and title block. Not API.
 *
 * <p>The three aligned views take the largest standard scale that fits, and the isometric the larger room that is left.
 */
@NullMarked
package dev.burin.printing.page.internal.sheet;

import org.jspecify.annotations.NullMarked;
