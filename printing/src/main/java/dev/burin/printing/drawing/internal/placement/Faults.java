package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntPredicate;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Prices what is wrong with a place, among the view's lines and the items that have been placed. */
@SuppressWarnings("EnumOrdinal") // The tables follow the roles.
record Faults(Ground ground, Occupancy placed) {
    /** What no place may cost. */
    static final double UNFIT = Double.POSITIVE_INFINITY;
    /** How far lines keep from a label. */
    static final double CLEARANCE = 0.6 * MM;

    private static final double INSIDE = 45;
    private static final double ELBOW_ROOM = 3.2 * MM;
    private static final double HEMMED_IN = 6;
    private static final double OVERHANG = 0.12;
    private static final double THROUGH_LABEL = 70;
    // Parallel lines that are nearer than this are hard to tell apart.
    private static final double CROWDED = 4.5 * MM;
    // By the roles' order: extension, dimension, tail, leader.
    private static final double[][] CROSSING = {{1, 13, 0, 3}, {13, 40, 6, 9}, {0, 6, 6, 9}, {3, 9, 9, 60}};
    private static final double[] CROSSING_VIEW = {0, 3, 2, 1.5};

    /** Prices a label, which is unfit if it lies on another or on a line that cannot be broken. */
    double ofLabel(LabelBox box, boolean belongsInside) {
        LabelBox padded = box.grown(CLEARANCE);
        Rectangle2D bounds = padded.bounds();
        if (!ground.isBlank(bounds)) {
            return UNFIT;
        }
        Rectangle2D outline = ground.outline();
        Rectangle2D both = outline.createUnion(bounds);
        double cost = OVERHANG * (both.getWidth() - outline.getWidth() + both.getHeight() - outline.getHeight()) / MM;
        cost += !belongsInside && ground.isInside(box.x(), box.y()) ? INSIDE : 0;
        LabelBox spaced = box.grown(1.5 * CLEARANCE);
        LabelBox roomy = box.grown(ELBOW_ROOM);
        cost += belongsInside || ground.inkIn(roomy.bounds()) == 0 ? 0 : HEMMED_IN;
        for (Occupancy.Entry other : placed.near(roomy.bounds())) {
            if (other.box != null && spaced.meets(other.box)) {
                return UNFIT;
            }
            cost += other.box != null && roomy.meets(other.box) ? HEMMED_IN / 3 : 0;
            if (other.stroke != null && padded.span(other.stroke.line()) != null) {
                cost += throughLabel(other.stroke);
            }
        }
        return cost;
    }

    private static double throughLabel(Sketch.Stroke stroke) {
        return stroke.role() == Sketch.Role.EXTENSION ? THROUGH_LABEL : 4 * THROUGH_LABEL;
    }

    /**
     * Prices an item's lines, as far as some limit.
     *
     * @param yielding tells whether the label of an item will yet move out of an extension line's way
     */
    double ofLines(Sketch sketch, LabelBox own, IntPredicate yielding, double limit) {
        double cost = 0;
        for (Sketch.Stroke stroke : sketch.strokes()) {
            boolean extension = stroke.role() == Sketch.Role.EXTENSION;
            cost += extension && own.span(stroke.line()) != null ? THROUGH_LABEL : 0;
            for (Occupancy.Entry other :
                    placed.near(Rectangles.grown(stroke.line().getBounds2D(), CROWDED))) {
                if (other.box != null && other.box.grown(CLEARANCE).span(stroke.line()) != null) {
                    cost += extension && yielding.test(other.owner) ? 2 : throughLabel(stroke);
                }
                cost += other.stroke == null ? 0 : between(stroke, other.stroke);
            }
            if (cost >= limit) {
                return cost;
            }
            cost += extension ? 0 : CROSSING_VIEW[stroke.role().ordinal()] * ground.crossings(stroke.line());
        }
        return cost;
    }

    private static double between(Sketch.Stroke one, Sketch.Stroke other) {
        Line2D a = one.line();
        Line2D b = other.line();
        var way = new Vector2d(a.getX2() - a.getX1(), a.getY2() - a.getY1());
        double length = way.length();
        way.div(length);
        // The other's ends, along and across this one.
        Vector2d p = local(b.getX1() - a.getX1(), b.getY1() - a.getY1(), way);
        Vector2d q = local(b.getX2() - a.getX1(), b.getY2() - a.getY1(), way);
        int extensions =
                (one.role() == Sketch.Role.EXTENSION ? 1 : 0) + (other.role() == Sketch.Role.EXTENSION ? 1 : 0);
        if (Math.abs(p.y - q.y) < 0.02 * Math.abs(p.x - q.x)) {
            double shared = Math.min(length, Math.max(p.x, q.x)) - Math.max(0, Math.min(p.x, q.x));
            boolean leader = one.role() == Sketch.Role.LEADER || other.role() == Sketch.Role.LEADER;
            double near = extensions > 0 || leader ? CROWDED / 3 : CROWDED;
            return extensions < 2 && shared > 0.5 && Math.abs(p.y + q.y) / 2 < near ? 4 * THROUGH_LABEL : 0;
        }
        // Lines that only meet, as an arrow does an extension line, do not cross.
        double at = p.x + (q.x - p.x) * p.y / (p.y - q.y);
        boolean crosses = Math.min(p.y, q.y) < -0.01 && Math.max(p.y, q.y) > 0.01 && at > 0.01 && at < length - 0.01;
        return crosses ? CROSSING[one.role().ordinal()][other.role().ordinal()] : 0;
    }

    private static Vector2d local(double dx, double dy, Vector2dc way) {
        return new Vector2d(dx * way.x() + dy * way.y(), dy * way.x() - dx * way.y());
    }
}
