package dev.burin.printing.page.internal.sheet;

import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.device.Pen;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.text.TextAlignment;
import java.awt.Color;
import java.awt.geom.Rectangle2D;

/** A drawing sheet's border with its lettered and numbered zones, after ISO 5457. */
final class SheetFrame {
    static final Pen THICK = Pen.solid(Color.BLACK, 0.5 * PaperUnits.MM);
    static final Pen THIN = Pen.solid(Color.BLACK, 0.18 * PaperUnits.MM);

    private static final double STRIP = 4 * PaperUnits.MM;
    private static final double ZONE = 50 * PaperUnits.MM;
    // I and O are left out, since they read as digits.
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    private final Rectangle2D outer;
    private final Rectangle2D inner;

    SheetFrame(Rectangle2D usable) {
        outer = Rectangles.grown(usable, -THIN.width());
        inner = Rectangles.grown(usable, -STRIP);
        Require.that(
                inner.getWidth() >= 100 * PaperUnits.MM && inner.getHeight() >= 100 * PaperUnits.MM,
                "a drawing sheet needs paper of A5 or larger");
    }

    Rectangle2D titleBlock() {
        double width = Math.min(TitleBlock.WIDTH, inner.getWidth());
        return new Rectangle2D.Double(
                inner.getMaxX() - width, inner.getMaxY() - TitleBlock.HEIGHT, width, TitleBlock.HEIGHT);
    }

    /** Returns the room for the views. */
    Rectangle2D room() {
        return new Rectangle2D.Double(
                inner.getX(), inner.getY(), inner.getWidth(), inner.getHeight() - TitleBlock.HEIGHT);
    }

    void draw(VectorGroup marks) {
        marks.rectangle(THIN, outer);
        marks.rectangle(THICK, inner);
        int columns = zonesAlong(inner.getWidth());
        int rows = zonesAlong(inner.getHeight());
        for (int side = 0; side < 2; side++) {
            double y = side == 0 ? outer.getMinY() : outer.getMaxY();
            double innerY = side == 0 ? inner.getMinY() : inner.getMaxY();
            double step = inner.getWidth() / columns;
            for (int column = 0; column < columns; column++) {
                double x = inner.getX() + column * step;
                if (column > 0) {
                    marks.line(2 * column == columns ? THICK : THIN, x, y, x, innerY);
                }
                marks.text(PageText.of(
                        Integer.toString(column + 1), x + step / 2, (y + innerY) / 2, 7, TextAlignment.CENTER));
            }
            double x = side == 0 ? outer.getMinX() : outer.getMaxX();
            double innerX = side == 0 ? inner.getMinX() : inner.getMaxX();
            step = inner.getHeight() / rows;
            for (int row = 0; row < rows; row++) {
                y = inner.getY() + row * step;
                if (row > 0) {
                    marks.line(2 * row == rows ? THICK : THIN, x, y, innerX, y);
                }
                marks.text(PageText.of(
                        LETTERS.substring(row, row + 1), (x + innerX) / 2, y + step / 2, 7, TextAlignment.CENTER));
            }
        }
    }

    // An even number, so that one division is the centring mark.
    private static int zonesAlong(double length) {
        return (int) Math.min(LETTERS.length(), 2 * Math.max(1, Math.round(length / ZONE / 2)));
    }
}
