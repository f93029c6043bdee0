package dev.burin.printing.device;

import dev.burin.geometry.internal.collect.DoubleList;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/**
 * One stroke of a pen: a chain of straight segments and elliptic arcs. Segment i runs from point i to the next, and a
 * closed contour repeats its first point. Immutable.
 */
public final class Contour {
    private static final EllipticArc[] NO_ARCS = {};

    private final double[] xy;
    // One for each segment, or none at all if every segment is straight.
    private final @Nullable EllipticArc[] arcs;

    private Contour(double[] xy, @Nullable EllipticArc[] arcs) {
        this.xy = xy;
        this.arcs = arcs;
    }

    /** Returns the polyline through X and Y pairs, which it takes over. */
    public static Contour of(double... xy) {
        return new Contour(xy, NO_ARCS);
    }

    public static Contour of(EllipticArc arc) {
        double end = arc.isWhole() ? arc.start() : arc.end();
        return new Builder(arc.xAt(arc.start()), arc.yAt(arc.start()))
                .add(arc, arc.xAt(end), arc.yAt(end))
                .build();
    }

    public static Contour circle(double x, double y, double radius) {
        return arc(x, y, radius, 0, EllipticArc.TURN);
    }

    /** Returns an arc whose angles are radians from X towards Y. */
    public static Contour arc(double x, double y, double radius, double start, double sweep) {
        return of(new EllipticArc(x, y, radius, 0, 0, radius, start, sweep));
    }

    /** Returns one contour from several, each of which starts where the last ends. */
    public static Contour joined(List<Contour> parts) {
        var whole = new Builder(parts.get(0).x(0), parts.get(0).y(0));
        for (Contour part : parts) {
            for (int i = 0; i < part.segmentCount(); i++) {
                whole.add(part.arc(i), part.x(i + 1), part.y(i + 1));
            }
        }
        return whole.build();
    }

    /** Returns the closed loops that contours make where their ends are within a gap. The rest are left out. */
    public static List<Contour> loops(List<Contour> contours, double gap) {
        return ContourJoiner.loops(contours, gap);
    }

    public int segmentCount() {
        return xy.length / 2 - 1;
    }

    public double x(int point) {
        return xy[2 * point];
    }

    public double y(int point) {
        return xy[2 * point + 1];
    }

    /** Returns a segment's arc, or null if it is straight. */
    public @Nullable EllipticArc arc(int segment) {
        return arcs.length == 0 ? null : arcs[segment];
    }

    public boolean hasArcs() {
        return arcs.length > 0;
    }

    public boolean isClosed() {
        return x(0) == x(segmentCount()) && y(0) == y(segmentCount());
    }

    public double length() {
        double length = 0;
        for (int i = 0; i < segmentCount(); i++) {
            EllipticArc arc = arc(i);
            length += arc != null ? arc.length() : Vector2d.distance(x(i), y(i), x(i + 1), y(i + 1));
        }
        return length;
    }

    public Rectangle2D bounds() {
        var box = new Rectangle2D.Double(x(0), y(0), 0, 0);
        for (int i = 0; i < segmentCount(); i++) {
            box.add(x(i + 1), y(i + 1));
            EllipticArc arc = arc(i);
            for (int side = 0; arc != null && side < 4; side++) {
                double t =
                        (side < 2 ? Math.atan2(arc.vx(), arc.ux()) : Math.atan2(arc.vy(), arc.uy())) + side * Math.PI;
                if (arc.passes(t)) {
                    box.add(arc.xAt(t), arc.yAt(t));
                }
            }
        }
        return box;
    }

    /** Tells quickly whether any of it may lie in a window. */
    public boolean mayReach(Rectangle2D window) {
        int beyond = -1;
        for (int at = 0; at < xy.length && beyond != 0; at += 2) {
            beyond &= window.outcode(xy[at], xy[at + 1]);
        }
        return beyond == 0 || (hasArcs() && bounds().intersects(window));
    }

    /** Returns X and Y pairs of a polyline that strays from it by no more than a distance. */
    public double[] points(double flatness) {
        if (!hasArcs()) {
            return xy.clone();
        }
        var points = new DoubleList();
        for (int i = 0; i <= segmentCount(); i++) {
            points.add(x(i));
            points.add(y(i));
            EllipticArc arc = i < segmentCount() ? arc(i) : null;
            int chords = arc == null ? 1 : arc.chordCount(flatness);
            for (int chord = 1; arc != null && chord < chords; chord++) {
                double t = arc.start() + arc.sweep() * chord / chords;
                points.add(arc.xAt(t));
                points.add(arc.yAt(t));
            }
        }
        return points.toArray();
    }

    /** Returns how far it is from a point, to within a ten-thousandth of an arc's radius. */
    public double distanceTo(double x, double y) {
        double radius = 0;
        for (EllipticArc arc : arcs) {
            radius = Math.max(radius, arc == null ? 0 : arc.majorRadius());
        }
        double[] p = hasArcs() ? points(1e-4 * radius) : xy;
        double least = Vector2d.distanceSquared(p[0], p[1], x, y);
        for (int at = 2; at < p.length; at += 2) {
            least = Math.min(least, Line2D.ptSegDistSq(p[at - 2], p[at - 1], p[at], p[at + 1], x, y));
        }
        return Math.sqrt(least);
    }

    public Contour transformed(AffineTransform transform) {
        var moved = new double[xy.length];
        transform.transform(xy, 0, moved, 0, xy.length / 2);
        @Nullable EllipticArc[] movedArcs = hasArcs() ? new EllipticArc[arcs.length] : NO_ARCS;
        for (int i = 0; i < arcs.length; i++) {
            EllipticArc arc = arcs[i];
            movedArcs[i] = arc == null ? null : arc.transformed(transform);
        }
        return new Contour(moved, movedArcs);
    }

    public Contour reversed() {
        var back = new Builder(x(segmentCount()), y(segmentCount()));
        for (int i = segmentCount() - 1; i >= 0; i--) {
            EllipticArc arc = arc(i);
            back.add(arc == null ? null : arc.reversed(), x(i), y(i));
        }
        return back.build();
    }

    /** Returns the stretches that lie in an area, such as a detail's circle. */
    public List<Contour> within(Shape area) {
        return new ContourClipper(area).clip(this);
    }

    /** Returns it as a path, with cubics for its arcs. */
    public Path2D toPath() {
        var path = new Path2D.Double();
        appendTo(path);
        return path;
    }

    public void appendTo(Path2D path) {
        path.moveTo(x(0), y(0));
        for (int i = 0; i < segmentCount(); i++) {
            EllipticArc arc = arc(i);
            if (arc == null) {
                path.lineTo(x(i + 1), y(i + 1));
                continue;
            }
            double[] p = arc.cubics();
            for (int at = 0; at < p.length; at += 6) {
                path.curveTo(p[at], p[at + 1], p[at + 2], p[at + 3], p[at + 4], p[at + 5]);
            }
        }
    }

    /** Makes a contour one segment at a time. */
    public static final class Builder {
        private final DoubleList xy = new DoubleList();
        private final List<@Nullable EllipticArc> arcs = new ArrayList<>();

        public Builder(double x, double y) {
            xy.add(x);
            xy.add(y);
        }

        /** Goes on to a point, along an arc or else straight. */
        public Builder add(@Nullable EllipticArc arc, double x, double y) {
            if (arc != null) {
                while (arcs.size() < xy.size() / 2 - 1) {
                    arcs.add(null);
                }
                arcs.add(arc);
            }
            xy.add(x);
            xy.add(y);
            return this;
        }

        public Contour build() {
            return new Contour(
                    xy.toArray(), arcs.isEmpty() ? NO_ARCS : Arrays.copyOf(arcs.toArray(NO_ARCS), xy.size() / 2 - 1));
        }
    }
}
