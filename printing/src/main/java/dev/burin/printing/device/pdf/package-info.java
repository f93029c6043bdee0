/** PDF, with one streamed image for each page, layers and searchable text. Not API. */
@NullMarked
package dev.burin.printing.device.pdf;

import org.jspecify.annotations.NullMarked;
