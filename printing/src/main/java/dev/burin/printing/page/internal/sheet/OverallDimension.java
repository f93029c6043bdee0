package dev.burin.printing.page.internal.sheet;

import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PaperUnits;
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

/** An overall size on a sheet, after ISO 129: its value stands above its line, and is read from below or the right. */
final class OverallDimension {
    private static final double OFFSET = 9 * PaperUnits.MM;
    private static final double GAP = PaperUnits.MM;
    private static final double OVERSHOOT = 2 * PaperUnits.MM;
    private static final double ARROW = 3 * PaperUnits.MM;
    private static final double TEXT_SIZE = 11;
    // A point this close to the side of the view's rectangle is one that the dimension measures.
    private static final double TOUCHING = 0.02;

    private final boolean above;
    private final AffineTransform pageFromOwn;
    private final AffineTransform ownFromPage;
    // In the dimension's own space, where it runs along X with its text upright.
    private final Rectangle2D box;
    private final double y;
    private final TextBlock block;
    private final double textEnd;

    /**
     * Measures the rectangle that a model fills on the page.
     *
     * @param vertical whether to measure its height, and read from the right
     * @param above whether to stand above it or, if vertical, to its left
     */
    OverallDimension(Rectangle2D extent, String value, boolean vertical, boolean above) {
        this.above = above;
        pageFromOwn = AffineTransform.getQuadrantRotateInstance(vertical ? -1 : 0);
        ownFromPage = AffineTransform.getQuadrantRotateInstance(vertical ? 1 : 0);
        box = ownFromPage.createTransformedShape(extent).getBounds2D();
        y = above ? box.getMinY() - OFFSET + 2 * GAP : box.getMaxY() + OFFSET;
        block = new TextBlock(value, Typeface.DEFAULT, TextAlignment.BOTTOM_RIGHT);
        double width = TEXT_SIZE * block.box().getWidth();
        textEnd = box.getWidth() > width + 2 * GAP ? box.getCenterX() + width / 2 : box.getMaxX() + ARROW + GAP + width;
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

    PageText text() {
        var pageFromEms = new AffineTransform(pageFromOwn);
        pageFromEms.translate(textEnd, y);
        pageFromEms.scale(TEXT_SIZE, TEXT_SIZE);
        return PageText.of(block, pageFromEms);
    }

    /** Draws all but the text, given the view's visible lines. */
    void draw(List<double[]> lines, VectorGroup marks) {
        double outwards = above ? -1 : 1;
        boolean arrowsInside = box.getWidth() > 2.5 * ARROW;
        double tail = arrowsInside ? 0 : 1.7 * ARROW;
        List<double[]> strokes = new ArrayList<>();
        strokes.add(new double[] {box.getMinX() - tail, y, Math.max(box.getMaxX() + tail, textEnd), y});
        for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
            strokes.add(
                    new double[] {x, nearestTouch(x, lines, outwards) + outwards * GAP, x, y + outwards * OVERSHOOT});
            double back = (x < box.getCenterX()) == arrowsInside ? ARROW : -ARROW;
            var arrow = new Path2D.Double();
            arrow.moveTo(x, y);
            arrow.lineTo(x + back, y - ARROW / 6);
            arrow.lineTo(x + back, y + ARROW / 6);
            arrow.closePath();
            marks.fill(arrow, pageFromOwn, Color.BLACK);
        }
        strokes.replaceAll(xy -> VectorGroup.transformed(xy, pageFromOwn));
        marks.lines(SheetFrame.THIN, strokes);
    }

    /** Returns the Y at which the model touches a side of its rectangle, nearest to the dimension. */
    private double nearestTouch(double x, List<double[]> lines, double outwards) {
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
