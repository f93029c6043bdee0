/**
 * What a drawing's types are made of. Not API.
 *
 * <p>Each type declares its properties once, in a {@code Schema}, with a default, a check and a codec. Copying,
 * comparing and saving all follow from that, and what is read from a file passes the same checks as what a caller
 * gives.
 */
@NullMarked
package dev.burin.printing.drawing.internal.data;

import org.jspecify.annotations.NullMarked;
