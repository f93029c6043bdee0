/** Any {@code Graphics2D}: a printer's, an image's or a host's. Not API. */
@NullMarked
package dev.burin.printing.device.java2d;

import org.jspecify.annotations.NullMarked;
