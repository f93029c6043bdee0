/**
 * The marks of a sheet's items, and of its views in particular. Not API.
 *
 * <p>Lengths are points, with Y down. A view and all that belongs to it are painted about the view's middle, and so
 * can be moved on the page without being painted again.
 */
@NullMarked
package dev.burin.printing.drawing.internal.paint;

import org.jspecify.annotations.NullMarked;
