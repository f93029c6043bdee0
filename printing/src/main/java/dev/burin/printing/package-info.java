/**
 * Hardcopy: one page description for files, printers, the clipboard and any {@code Graphics2D}. Start at {@link
 * dev.burin.printing.Hardcopy}.
 */
@NullMarked
package dev.burin.printing;

import org.jspecify.annotations.NullMarked;
