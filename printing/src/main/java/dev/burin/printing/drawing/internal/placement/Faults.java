package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntPredicate;
import org.joml.Vector2d;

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
    private static final double[] LINE_INSIDE = {0.2, 0.8, 0.8, 0};

    /** Prices a label, which is unfit if it lies on another or on a line that cannot be broken. */
    double ofLabel(LabelBox box, Placeable item) {
        LabelBox padded = box.grown(CLEARANCE);
        Rectangle2D bounds = padded.bounds();
        if (!ground.isBlank(bounds)) {
            return UNFIT;
        }
        Rectangle2D outline = ground.outline();
        Rectangle2D both = outline.createUnion(bounds);
        double cost = OVERHANG * (both.getWidth() - outline.getWidth() + both.getHeight() - outline.getHeight()) / MM;
        cost += !(item instanceof Tag) && ground.isInside(box.x(), box.y()) ? INSIDE : 0;
        LabelBox spaced = box.grown(1.5 * CLEARANCE);
        LabelBox roomy = box.grown(ELBOW_ROOM);
        cost += item instanceof Callout && ground.inkIn(roomy.bounds()) > 0 ? HEMMED_IN : 0;
        for (Occupancy.Entry other : placed.near(roomy.bounds())) {
            if (other.box != null && spaced.meets(other.box)) {
                return UNFIT;
            }
            cost += item instanceof Callout && other.box != null && roomy.meets(other.box) ? HEMMED_IN / 3 : 0;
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
            cost += LINE_INSIDE[stroke.role().ordinal()] * ground.lengthInside(stroke.line()) / MM;
        }
        return cost;
    }

    private static double between(Sketch.Stroke one, Sketch.Stroke other) {
        Line2D.Double a = one.line();
        Line2D.Double b = other.line();
        double length = Vector2d.length(a.x2 - a.x1, a.y2 - a.y1);
        double cos = (a.x2 - a.x1) / length;
        double sin = (a.y2 - a.y1) / length;
        // The other's ends, across this one and along it.
        double off1 = (b.y1 - a.y1) * cos - (b.x1 - a.x1) * sin;
        double off2 = (b.y2 - a.y1) * cos - (b.x2 - a.x1) * sin;
        if ((off1 > CROWDED && off2 > CROWDED) || (off1 < -CROWDED && off2 < -CROWDED)) {
            return 0;
        }
        double at1 = (b.x1 - a.x1) * cos + (b.y1 - a.y1) * sin;
        double at2 = (b.x2 - a.x1) * cos + (b.y2 - a.y1) * sin;
        if (Math.abs(off1 - off2) < 0.02 * Math.abs(at1 - at2)) {
            double shared = Math.min(length, Math.max(at1, at2)) - Math.max(0, Math.min(at1, at2));
            return shared > 0.5 ? sideBySide(one.role(), other.role(), Math.abs(off1 + off2) / 2) : 0;
        }
        // Lines that only meet, as an arrow does an extension line, do not cross.
        double at = at1 + (at2 - at1) * off1 / (off1 - off2);
        boolean crosses = off1 * off2 < 0 && Math.abs(off1) > 0.01 && Math.abs(off2) > 0.01;
        return crosses && at > 0.01 && at < length - 0.01
                ? CROSSING[one.role().ordinal()][other.role().ordinal()]
                : 0;
    }

    private static double sideBySide(Sketch.Role one, Sketch.Role other, double apart) {
        if (hasArrows(one) && hasArrows(other)) {
            return apart < CROWDED ? UNFIT : 0;
        }
        boolean shared = one == Sketch.Role.EXTENSION && other == Sketch.Role.EXTENSION;
        return !shared && apart < CROWDED / 3 ? 4 * THROUGH_LABEL : 0;
    }

    private static boolean hasArrows(Sketch.Role role) {
        return role == Sketch.Role.DIMENSION || role == Sketch.Role.TAIL;
    }
}
