package dev.burin.printing.drawing.internal.annotate;

import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.drawing.internal.paint.Pens;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.text.TextAlignment;
import java.awt.geom.Rectangle2D;

/** A sheet's border with its lettered and numbered zones, after ISO 5457. */
record Border(Rectangle2D outer, Rectangle2D inner) {
    private static final double STRIP = 4 * PaperUnits.MM;
    private static final double ZONE = 50 * PaperUnits.MM;
    private static final double TEXT_SIZE = 7;
    // I and O are left out, since they read as digits.
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    static Border within(Rectangle2D usable, Pens pens) {
        Rectangle2D inner = Rectangles.grown(usable, -STRIP);
        Require.that(
                inner.getWidth() >= 100 * PaperUnits.MM && inner.getHeight() >= 100 * PaperUnits.MM,
                "a drawing sheet needs paper of A5 or larger");
        return new Border(Rectangles.grown(usable, -pens.fine().width()), inner);
    }

    /** Returns A for 0, and goes on after Z with AA. */
    static String letter(int index) {
        int count = LETTERS.length();
        return (index < count ? "" : letter(index / count - 1)) + LETTERS.charAt(index % count);
    }

    void draw(VectorGroup marks, Pens pens) {
        marks.rectangle(pens.fine(), outer);
        marks.rectangle(pens.thick(), inner);
        int columns = zonesAlong(inner.getWidth());
        int rows = zonesAlong(inner.getHeight());
        for (int side = 0; side < 2; side++) {
            double y = side == 0 ? outer.getMinY() : outer.getMaxY();
            double innerY = side == 0 ? inner.getMinY() : inner.getMaxY();
            double step = inner.getWidth() / columns;
            for (int column = 0; column < columns; column++) {
                double x = inner.getX() + column * step;
                if (column > 0) {
                    marks.line(2 * column == columns ? pens.thick() : pens.fine(), x, y, x, innerY);
                }
                marks.text(PageText.of(
                        Integer.toString(column + 1), x + step / 2, (y + innerY) / 2, TEXT_SIZE, TextAlignment.CENTER));
            }
            double x = side == 0 ? outer.getMinX() : outer.getMaxX();
            double innerX = side == 0 ? inner.getMinX() : inner.getMaxX();
            step = inner.getHeight() / rows;
            for (int row = 0; row < rows; row++) {
                y = inner.getY() + row * step;
                if (row > 0) {
                    marks.line(2 * row == rows ? pens.thick() : pens.fine(), x, y, innerX, y);
                }
                marks.text(PageText.of(letter(row), (x + innerX) / 2, y + step / 2, TEXT_SIZE, TextAlignment.CENTER));
            }
        }
    }

    // An even number, so that one division is the centring mark.
    private static int zonesAlong(double length) {
        return (int) Math.min(LETTERS.length(), 2 * Math.max(1, Math.round(length / ZONE / 2)));
    }
}
