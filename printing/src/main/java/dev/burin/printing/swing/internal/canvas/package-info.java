/** Shows a sheet, which is painted in the background, and hands the mouse to the tools. Not API. */
@NullMarked
package dev.burin.printing.swing.internal.canvas;

import org.jspecify.annotations.NullMarked;
