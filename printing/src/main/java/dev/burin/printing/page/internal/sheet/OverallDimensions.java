package dev.burin.printing.page.internal.sheet;

import dev.burin.printing.page.internal.Units;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.scene.LengthUnit;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The overall dimensions of one view of a sheet, after ISO 129: values above their lines, read from below or right. */
final class OverallDimensions {
    private static final double OFFSET = 9 * Units.MM;
    private static final double GAP = Units.MM;
    private static final double OVERSHOOT = 2 * Units.MM;
    private static final double ARROW = 3 * Units.MM;
    private static final double TEXT_SIZE = 11;
    // A point this close to the side of the view's rectangle is one that the dimension measures.
    private static final double TOUCHING = 0.02;

    private final Rectangle2D extent;
    private final List<double[]> lines;
    private final LengthUnit unit;
    private final VectorGroup marks;

    /** @param extent the rectangle that the model fills on the page */
    OverallDimensions(Rectangle2D extent, List<double[]> lines, LengthUnit unit, VectorGroup marks) {
        this.extent = extent;
        this.lines = lines;
        this.unit = unit;
        this.marks = marks;
    }

    void across(double value, boolean above) {
        draw(value, new AffineTransform(), above);
    }

    void down(double value, boolean onLeft) {
        draw(value, AffineTransform.getQuadrantRotateInstance(-1), onLeft);
    }

    /** Returns a value as a drawing states it: to the unit's usual decimals, with no zeros at the end. */
    static String format(double value, LengthUnit unit) {
        int usual = unit.millimeters() <= 1 ? 2 : 3;
        int decimals = Math.max(usual, 1 - (int) Math.floor(Math.log10(value)));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Draws a dimension in a space where it runs along X with its text upright. */
    private void draw(double value, AffineTransform pageFromOwn, boolean above) {
        var ownFromPage = AffineTransform.getRotateInstance(pageFromOwn.getScaleX(), -pageFromOwn.getShearY());
        Rectangle2D box = ownFromPage.createTransformedShape(extent).getBounds2D();
        if (box.getWidth() < 1e-6 * box.getHeight() || !(value > 0)) {
            return;
        }
        double outwards = above ? -1 : 1;
        double y = above ? box.getMinY() - OFFSET + 2 * GAP : box.getMaxY() + OFFSET;
        var block = new TextBlock(format(value, unit), Typeface.DEFAULT, TextAlignment.BOTTOM);
        double textWidth = TEXT_SIZE * block.box().getWidth();
        boolean arrowsInside = box.getWidth() > 2.5 * ARROW;
        boolean textInside = box.getWidth() > textWidth + 2 * GAP;
        double tail = arrowsInside ? 0 : 1.7 * ARROW;
        double textX = textInside ? box.getCenterX() : box.getMaxX() + ARROW + GAP + textWidth / 2;
        List<double[]> strokes = new ArrayList<>();
        strokes.add(new double[] {box.getMinX() - tail, y, Math.max(box.getMaxX() + tail, textX + textWidth / 2), y});
        for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
            double from = nearestTouch(x, box, ownFromPage, outwards);
            strokes.add(new double[] {x, from + outwards * GAP, x, y + outwards * OVERSHOOT});
            double back = (x < box.getCenterX()) == arrowsInside ? ARROW : -ARROW;
            var arrow = new Path2D.Double();
            arrow.moveTo(x, y);
            arrow.lineTo(x + back, y - ARROW / 6);
            arrow.lineTo(x + back, y + ARROW / 6);
            arrow.closePath();
            marks.fill(arrow, pageFromOwn, Color.BLACK);
        }
        marks.lines(
                SheetFrame.THIN,
                strokes.stream()
                        .map(xy -> VectorGroup.transformed(xy, pageFromOwn))
                        .toList());
        var pageFromEms = new AffineTransform(pageFromOwn);
        pageFromEms.translate(textX, y);
        pageFromEms.scale(TEXT_SIZE, TEXT_SIZE);
        marks.text(block, Typeface.DEFAULT, pageFromEms, Color.BLACK);
    }

    /** Returns the Y at which the model touches a side of its rectangle, nearest to the dimension. */
    private double nearestTouch(double x, Rectangle2D box, AffineTransform ownFromPage, double outwards) {
        double best = Double.NEGATIVE_INFINITY;
        for (double[] onPage : lines) {
            double[] xy = VectorGroup.transformed(onPage, ownFromPage);
            for (int at = 0; at < xy.length; at += 2) {
                best = Math.abs(xy[at] - x) < TOUCHING ? Math.max(best, outwards * xy[at + 1]) : best;
            }
        }
        return Double.isFinite(best) ? outwards * best : box.getCenterY() + outwards * box.getHeight() / 2;
    }
}
