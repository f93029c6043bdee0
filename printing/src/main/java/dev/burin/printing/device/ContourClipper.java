package dev.burin.printing.device;

import dev.burin.geometry.internal.collect.DoubleList;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.joml.Vector2d;

/** Cuts contours at the rim of an area, found by stepping along them and halving the step that crosses it. */
final class ContourClipper {
    // A stretch that only grazes the area, for less than this share of its size, may be missed.
    private static final double STEP = 1.0 / 256;
    private static final int MAX_STEPS = 1 << 16;
    private static final int HALVINGS = 44;

    private final Shape area;
    private final Rectangle2D box;

    ContourClipper(Shape area) {
        this.area = area;
        box = area.getBounds2D();
    }

    List<Contour> clip(Contour contour) {
        if (!contour.mayReach(box)) {
            return List.of();
        }
        if (holds(contour)) {
            return List.of(contour);
        }
        List<Contour> kept = new ArrayList<>();
        Contour.Builder open = null;
        for (int i = 0; i < contour.segmentCount(); i++) {
            DoubleList stretches = stretchesOf(contour, i);
            for (int at = 0; at < stretches.size(); at += 2) {
                double from = stretches.get(at);
                double to = stretches.get(at + 1);
                Vector2d start = pointOf(contour, i, from);
                Vector2d end = pointOf(contour, i, to);
                EllipticArc arc = contour.arc(i);
                open = open != null ? open : new Contour.Builder(start.x, start.y);
                open.add(
                        arc == null ? null : arc.through(arc.start() + from * arc.sweep(), (to - from) * arc.sweep()),
                        end.x,
                        end.y);
                if (to < 1 || i == contour.segmentCount() - 1) {
                    kept.add(open.build());
                    open = null;
                }
            }
        }
        if (kept.size() > 1 && contour.isClosed() && area.contains(contour.x(0), contour.y(0))) {
            Contour last = kept.remove(kept.size() - 1);
            kept.set(0, Contour.joined(List.of(last, kept.get(0))));
        }
        return kept;
    }

    private boolean holds(Contour contour) {
        Rectangle2D own = contour.bounds();
        // No shape contains a rectangle without area.
        double least = 1e-9 * box.getWidth();
        return area.contains(own.getX(), own.getY(), own.getWidth() + least, own.getHeight() + least);
    }

    /** Returns where a segment enters and leaves, from 0 to 1. */
    private DoubleList stretchesOf(Contour contour, int i) {
        DoublePredicate inside = share -> {
            Vector2d point = pointOf(contour, i, share);
            return area.contains(point.x, point.y);
        };
        EllipticArc arc = contour.arc(i);
        double length = arc != null ? arc.length() : pointOf(contour, i, 0).distance(pointOf(contour, i, 1));
        int steps = 1 + (int) Math.min(MAX_STEPS, length / (STEP * Math.min(box.getWidth(), box.getHeight())));
        var bounds = new DoubleList();
        boolean within = inside.test(0);
        if (within) {
            bounds.add(0);
        }
        for (int step = 1; step <= steps; step++) {
            double high = (double) step / steps;
            if (inside.test(high) != within) {
                double low = (step - 1.0) / steps;
                for (int n = 0; n < HALVINGS; n++) {
                    double middle = (low + high) / 2;
                    boolean before = inside.test(middle) == within;
                    low = before ? middle : low;
                    high = before ? high : middle;
                }
                bounds.add((low + high) / 2);
                within = !within;
            }
        }
        if (within) {
            bounds.add(1);
        }
        return bounds;
    }

    private static Vector2d pointOf(Contour contour, int i, double share) {
        EllipticArc arc = contour.arc(i);
        var end = new Vector2d(contour.x(i + 1), contour.y(i + 1));
        if (share == 1) {
            return end;
        }
        if (arc == null || share == 0) {
            return new Vector2d(contour.x(i), contour.y(i)).lerp(end, share);
        }
        double t = arc.start() + share * arc.sweep();
        return new Vector2d(arc.xAt(t), arc.yAt(t));
    }
}
