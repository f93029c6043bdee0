package dev.burin.printing.page.internal;

import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import java.awt.geom.Rectangle2D;

/** A piece of paper as it lies, and the part of it that its device can reach. */
public record Medium(double width, double height, Rectangle2D imageable) {
    public static Medium of(Paper paper, Orientation orientation) {
        return of(paper.width(orientation) * PaperUnits.MM, paper.height(orientation) * PaperUnits.MM);
    }

    public static Medium of(double width, double height) {
        return new Medium(width, height, new Rectangle2D.Double(0, 0, width, height));
    }

    /** Returns what is within both a margin and the device's reach. */
    public Rectangle2D within(double margin) {
        Rectangle2D area = new Rectangle2D.Double(margin, margin, width - 2 * margin, height - 2 * margin)
                .createIntersection(imageable);
        Require.that(area.getWidth() >= 1 && area.getHeight() >= 1, "the margins leave no room on the paper");
        return area;
    }
}
