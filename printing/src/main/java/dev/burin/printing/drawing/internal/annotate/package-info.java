/** Places and paints what a sheet has besides its views. Not API. */
@NullMarked
package dev.burin.printing.drawing.internal.annotate;

import org.jspecify.annotations.NullMarked;
