/** A page preview, and ready actions for Print, Page Setup, Copy and Export. All are for the event thread. */
@NullMarked
package dev.burin.printing.swing;

import org.jspecify.annotations.NullMarked;
