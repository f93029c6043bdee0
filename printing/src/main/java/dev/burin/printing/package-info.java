/**
 * Hardcopy: one page description for files, printers, the clipboard and any {@code Graphics2D}. Start at {@link
 * dev.burin.printing.Hardcopy}.
 *
 * <p>A hardcopy is immutable, is safe on any thread, and needs neither a display nor JOGL.
 */
@NullMarked
package dev.burin.printing;

import org.jspecify.annotations.NullMarked;
