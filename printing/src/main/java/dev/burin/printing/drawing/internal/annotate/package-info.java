/**
 * Not API. Paints what a sheet has besides its views. {@link ViewAnnotations} reads each item's size and target from
 * the model, and has them placed. {@link SheetFurniture} draws the border, the title block, tables and general notes.
 */
@NullMarked
package dev.burin.printing.drawing.internal.annotate;

import org.jspecify.annotations.NullMarked;
