/**
 * What a sheet's views show, whatever their places and scales. Not API.
 *
 * <p>A view's data and its parents' give a {@code Recipe}: a direction, and which parts are shown, moved and cut. That
 * is staged as a display list, and its hidden lines are removed once. Results are in the model's unit about the view's
 * middle, with Y down, so a change of scale or place only transforms them.
 */
@NullMarked
package dev.burin.printing.drawing.internal.view;

import org.jspecify.annotations.NullMarked;
