package dev.burin.printing.page.internal;

import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Scale;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/**
 * Where everything goes on one page.
 *
 * @param area the rectangle that the backdrop fills
 * @param scale the true scale of the views, if they have one
 */
record Plan(
        Medium medium,
        Rectangle2D area,
        Color backdrop,
        List<PlacedView> views,
        Marks furniture,
        Optional<Scale> scale,
        List<String> warnings) {
    static Plan of(Subject subject, Medium medium, double margin) {
        DrawingSheet sheet = subject.settings().sheet;
        return sheet == null
                ? new PicturePlanner(subject, medium, margin).plan()
                : new SheetPlanner(subject, sheet, medium, margin).plan();
    }
}
