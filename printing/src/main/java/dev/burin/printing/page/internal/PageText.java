package dev.burin.printing.page.internal;

import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/**
 * Text in its place on a page.
 *
 * @param plate the rectangle behind it, in ems
 * @param fixed whether it must stay with what is drawn around it
 */
public record PageText(
        TextBlock block, AffineTransform pageFromEms, Color color, Rectangle2D plate, Color plateColor, boolean fixed) {
    // In ems. Numbers that stand closer than this side by side read as one.
    private static final double SIDE_CLEARANCE = 0.25;
    private static final double END_CLEARANCE = 0.05;

    /** Returns black text on no plate. */
    public static PageText of(TextBlock block, AffineTransform pageFromEms) {
        return new PageText(block, pageFromEms, Color.BLACK, block.box(), new Color(0, true), false);
    }

    /** Returns upright black text in the bundled font. */
    public static PageText of(String text, double x, double y, double size, TextAlignment alignment) {
        return of(new TextBlock(text, Typeface.DEFAULT, alignment), new AffineTransform(size, 0, 0, size, x, y));
    }

    public PageText movedBy(double dx, double dy) {
        var moved = AffineTransform.getTranslateInstance(dx, dy);
        moved.concatenate(pageFromEms);
        return new PageText(block, moved, color, plate, plateColor, fixed);
    }

    /** Returns the rectangle of the page that other text must keep out of. */
    public Rectangle2D bounds() {
        var covered = new Path2D.Double();
        for (TextBlock.Run run : block.runs()) {
            Rectangle2D ink = run.outline().getBounds2D();
            if (!ink.isEmpty()) {
                covered.append(Rectangles.grown(ink, SIDE_CLEARANCE, END_CLEARANCE), false);
            }
        }
        if (plateColor.getAlpha() > 0) {
            // The blank rims of two plates may overlap, as those of a label and its note do.
            covered.append(Rectangles.grown(plate, -2 * END_CLEARANCE), false);
        }
        covered.transform(pageFromEms);
        return covered.getBounds2D();
    }
}
