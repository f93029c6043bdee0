/** Sends pages to files, printers and the clipboard. Not API. */
@NullMarked
package dev.burin.printing.internal;

import org.jspecify.annotations.NullMarked;
