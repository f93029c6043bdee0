/**
 * Automatic drawings. A {@link dev.burin.printing.drafting.Drafter} chooses the views and dimensions of a model, and
 * gives them as an ordinary {@link dev.burin.printing.drawing.Drawing}, to be printed, edited or saved.
 */
@NullMarked
package dev.burin.printing.drafting;

import org.jspecify.annotations.NullMarked;
