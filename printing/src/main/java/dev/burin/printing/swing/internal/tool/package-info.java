/** What the mouse does on a sheet. A gesture is previewed as a whole sheet, and committed as one edit. Not API. */
@NullMarked
package dev.burin.printing.swing.internal.tool;

import org.jspecify.annotations.NullMarked;
