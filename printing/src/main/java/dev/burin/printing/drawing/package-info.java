/**
 * A drawing as data. A {@link dev.burin.printing.drawing.Drawing} has sheets, and a sheet has items: views, dimensions,
 * symbols, notes, balloons and tables.
 *
 * <p>Items say what is shown, and hold anchors on the model. Their numbers are taken from the model each time that the
 * sheet is laid out, and whatever has not been given a place gets a free one. All types are immutable, compared by
 * value and safe on any thread.
 *
 * <p>Lengths on paper are millimetres, with X to the right and Y down.
 */
@NullMarked
package dev.burin.printing.drawing;

import org.jspecify.annotations.NullMarked;
