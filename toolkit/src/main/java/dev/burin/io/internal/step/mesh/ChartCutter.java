package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.triangulation.Predicates;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3dc;

/**
 * Makes a face's loops into an outline and holes. A face that goes round its surface lies between a bottom loop and a
 * top one, either of which may be a pole; it is cut open from one to the other, by way of any holes that bar the way.
 */
final class ChartCutter {
    private static final int MAX_TRIES = 256;

    /** One of a loop's points, and the whole periods along X that bring it near the cut. */
    private record Landing(ChartLoop loop, int index, double shift) {
        ChartPoint point() {
            return loop.get(index).shifted(shift, 0);
        }
    }

    private final Chart chart;
    private final Tolerance tolerance;
    private final NewVertices added;
    private final double period;
    private final List<ChartLoop> holes = new ArrayList<>();

    ChartCutter(Chart chart, Tolerance tolerance, NewVertices added) {
        this.chart = chart;
        this.tolerance = tolerance;
        this.added = added;
        period = chart.period(0);
    }

    /**
     * Returns the outline and then the holes.
     *
     * @param apexes the points of the face's loops that have no edges
     */
    List<ChartLoop> open(List<ChartLoop> loops, List<Vector3dc> apexes) {
        List<ChartLoop> winding = new ArrayList<>();
        for (ChartLoop loop : loops) {
            Require.that(loop.spanY() == 0 && Math.abs(loop.spanX()) < 1.5 * period + 1e-300, "a loop spirals");
            (loop.spanX() == 0 ? holes : winding).add(loop);
        }
        ChartLoop outline =
                switch (winding.size()) {
                    case 0 -> withoutWinding(apexes);
                    case 1 -> toPole(winding.get(0), apexes);
                    case 2 -> between(winding.get(0), winding.get(1));
                    default -> throw new IllegalArgumentException("more than two loops go round its surface");
                };
        List<ChartLoop> all = new ArrayList<>(List.of(outline));
        for (ChartLoop hole : holes) {
            all.add(period == 0 && chart.period(1) == 0 ? hole : within(outline, hole));
        }
        return all;
    }

    private ChartLoop withoutWinding(List<Vector3dc> apexes) {
        int largest = -1;
        double area = 0;
        for (int i = 0; i < holes.size(); i++) {
            double own = holes.size() == 1 && period == 0 ? 1 : holes.get(i).area();
            if (largest < 0 || Math.abs(own) > Math.abs(area)) {
                largest = i;
                area = own;
            }
        }
        if (largest >= 0 && !(area < 0 && mayBeHole(holes.get(largest), apexes))) {
            return holes.remove(largest);
        }
        Require.that(period > 0 && Double.isFinite(chart.range(1).length()), "it has no bounds");
        if (chart.period(1) == 0) {
            return cut(rim(false, 0), rim(true, 0));
        }
        ChartLoop ring = ring(levelClearOfHoles(), 0);
        return cut(ring, ring.shifted(0, chart.period(1)).reversed());
    }

    /** On a closed surface a clockwise loop is a hole in the rest of it, unless it shows that it is only reversed. */
    private boolean mayBeHole(ChartLoop loop, List<Vector3dc> apexes) {
        boolean closed = period > 0
                && (chart.period(1) > 0
                        || (chart.poleAtEndOfY(false).isPresent()
                                && chart.poleAtEndOfY(true).isPresent()));
        // A loop that really is the outer one, and only reversed, has its holes reversed too.
        boolean outer = loop.markedOuter()
                && holes.stream().filter(hole -> hole.area() < 0).count() == 1;
        boolean ringOrBall = chart.surface instanceof SphericalSurface
                || !apexes.isEmpty()
                || (!outer && !(chart.surface instanceof ToroidalSurface && chart.period(1) == 0));
        return closed
                && ringOrBall
                && loop.max(0) - loop.min(0) < 0.999 * period
                && (chart.period(1) == 0 || loop.max(1) - loop.min(1) < 0.999 * chart.period(1))
                && loop.points().stream().allMatch(point -> point.pole() == null);
    }

    private double levelClearOfHoles() {
        double best = chart.range(1).min();
        double widest = 0;
        for (ChartLoop hole : holes) {
            double top = hole.max(1);
            double room = chart.period(1);
            for (ChartLoop other : holes) {
                double ahead = above(other.min(1), top) - top;
                boolean covers = ahead + other.max(1) - other.min(1) > chart.period(1) * (1 + 1e-9);
                room = covers ? 0 : Math.min(room, ahead);
            }
            best = room > widest ? top + room / 2 : best;
            widest = Math.max(widest, room);
        }
        Require.that(holes.isEmpty() || widest > 0, "its holes leave no way round its surface");
        return best;
    }

    /** Returns the first repeat of a value of Y that is above another. */
    private double above(double y, double floor) {
        return y + Math.ceil((floor - y) / chart.period(1) + 1e-12) * chart.period(1);
    }

    private ChartLoop toPole(ChartLoop loop, List<Vector3dc> apexes) {
        Optional<Chart.Pole> top = chart.poleAtEndOfY(true);
        Optional<Chart.Pole> bottom = chart.poleAtEndOfY(false);
        Require.that(top.isPresent() || bottom.isPresent(), "one loop goes round its surface, and nothing ends it");
        boolean upwards = top.isPresent() && (bottom.isEmpty() || loop.spanX() > 0);
        if (top.isPresent() && bottom.isPresent() && apexes.size() == 1) {
            double nearer = bottom.get().point().distance(apexes.get(0))
                    - top.get().point().distance(apexes.get(0));
            if (Math.abs(nearer) > tolerance.chord() && !(chart.surface instanceof SphericalSurface)) {
                upwards = nearer > 0;
            }
        }
        ChartLoop oriented = upwards == loop.spanX() > 0 ? loop : loop.reversed();
        return upwards
                ? cut(oriented, rim(true, oriented.get(oriented.extreme(1, 1)).x()))
                : cut(rim(false, oriented.get(oriented.extreme(1, -1)).x()), oriented);
    }

    private ChartLoop between(ChartLoop one, ChartLoop other) {
        boolean firstIsBottom = chart.period(1) > 0 ? one.spanX() > 0 : one.level() < other.level();
        ChartLoop bottom = firstIsBottom ? one : other;
        ChartLoop top = firstIsBottom ? other : one;
        if (chart.period(1) > 0) {
            // Two loops in one place, such as the two uses of a seam, are a whole period apart.
            top = top.shifted(0, above(top.level(), bottom.level() + 1e-6 * chart.period(1)) - top.level());
        }
        return cut(bottom.spanX() > 0 ? bottom : bottom.reversed(), top.spanX() < 0 ? top : top.reversed());
    }

    /** Returns the loop along one end of Y's range, running as the face's top or bottom does. */
    private ChartLoop rim(boolean atMax, double startX) {
        Chart.Pole pole = chart.poleAtEndOfY(atMax).orElse(null);
        ChartLoop rim;
        if (pole == null) {
            rim = ring(atMax ? chart.range(1).max() : chart.range(1).min(), startX);
        } else {
            int vertex = added.add(pole.point());
            int count = Tolerance.whole(2 * Math.PI / tolerance.angle());
            List<ChartPoint> points = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                points.add(new ChartPoint(startX + period * i / count, pole.value(), vertex, pole, null));
            }
            rim = new ChartLoop(points, period, 0, false);
        }
        return atMax ? rim.reversed() : rim;
    }

    private ChartLoop ring(double y, double startX) {
        double[] xs = CurveDivider.divide(
                List.of(chart.line(0, y)), chart.range(0).breakpoints(startX, startX + period), tolerance);
        List<ChartPoint> points = new ArrayList<>();
        for (int i = 0; i < xs.length - 1; i++) {
            points.add(new ChartPoint(xs[i], y, added.add(chart.point(xs[i], y)), null, null));
        }
        return new ChartLoop(points, period, 0, false);
    }

    /** Returns the outline that runs along the bottom, up the cut a period on, back along the top, and down the cut. */
    private ChartLoop cut(ChartLoop bottom, ChartLoop top) {
        double floor = bottom.min(1);
        holes.replaceAll(hole -> hole.area() > 0 ? hole.reversed() : hole);
        if (chart.period(1) > 0) {
            holes.replaceAll(hole -> hole.shifted(0, above(hole.max(1), floor) - hole.max(1)));
        }
        List<ChartLoop> obstacles = new ArrayList<>(holes);
        obstacles.addAll(List.of(bottom, top));
        List<ChartPoint> outline = new ArrayList<>();
        Deque<List<ChartPoint>> wayDown = new ArrayDeque<>();
        var from = new Landing(bottom, bottom.extreme(1, 1), 0);
        outline.addAll(stretch(bottom, from.index, bottom.size(), 0));
        while (true) {
            Landing to = nextLanding(from.point(), top, obstacles, top.max(1) - floor);
            List<ChartPoint> cut = divide(from.point(), to.point());
            cut.forEach(point -> outline.add(point.shifted(period, 0)));
            Collections.reverse(cut);
            wayDown.addFirst(cut);
            if (to.loop.spanX() != 0) {
                outline.addAll(stretch(top, to.index, top.size(), to.shift + period));
                wayDown.forEach(outline::addAll);
                return ChartLoop.closed(outline);
            }
            ChartLoop hole = to.loop;
            holes.remove(hole);
            from = new Landing(hole, hole.extreme(1, 1), to.shift);
            int upwards = Math.floorMod(from.index - to.index, hole.size());
            outline.addAll(stretch(hole, to.index, upwards, to.shift + period));
            wayDown.addFirst(stretch(hole, from.index, hole.size() - upwards, to.shift));
        }
    }

    /** Returns so many of a loop's sides, and the point after them, where a cut starts. */
    private static List<ChartPoint> stretch(ChartLoop loop, int start, int sides, double shift) {
        List<ChartPoint> points = new ArrayList<>(sides + 1);
        for (int i = 0; i < sides; i++) {
            points.add(loop.get(start + i).shifted(shift, 0));
        }
        points.add(loop.get(start + sides).shifted(shift, 0).withSide(null));
        return points;
    }

    /** Returns the nearest point above another, on the top or on a hole, that nothing hides from it. */
    private Landing nextLanding(ChartPoint from, ChartLoop top, List<ChartLoop> obstacles, double height) {
        List<Landing> candidates = new ArrayList<>();
        for (int i = 0; i <= holes.size(); i++) {
            ChartLoop loop = i < holes.size() ? holes.get(i) : top;
            for (int index = 0; index < loop.size(); index++) {
                ChartPoint point = loop.get(index);
                if (point.y() > from.y() || (point.vertex() == from.vertex() && point.y() > from.y() - 1e-9 * height)) {
                    candidates.add(new Landing(loop, index, chart.shift(0, from.x() - point.x())));
                }
            }
        }
        // A facet's width counts as much as the whole height, so that the cut runs nearly straight up.
        double width = period * tolerance.angle() / (2 * Math.PI);
        candidates.sort(Comparator.comparingDouble(
                to -> Math.abs(to.point().x() - from.x()) / width + (to.point().y() - from.y()) / height));
        return candidates.stream()
                .limit(MAX_TRIES)
                .filter(to -> obstacles.stream().noneMatch(loop -> hides(loop, from, to.point())))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its loops cross"));
    }

    private boolean hides(ChartLoop loop, ChartPoint from, ChartPoint to) {
        double[] xy = {from.x(), from.y(), to.x(), to.y(), 0, 0, 0, 0};
        for (int i = 0; i < loop.size(); i++) {
            ChartPoint a = loop.get(i);
            ChartPoint b = loop.get(i + 1);
            double shift = chart.shift(0, (from.x() + to.x() - a.x() - b.x()) / 2);
            xy[4] = a.x() + shift;
            xy[5] = a.y();
            xy[6] = b.x() + shift;
            xy[7] = b.y();
            boolean adjoins = a.vertex() == from.vertex()
                    || a.vertex() == to.vertex()
                    || b.vertex() == from.vertex()
                    || b.vertex() == to.vertex();
            if (!adjoins
                    && Math.max(a.y(), b.y()) > from.y()
                    && Math.min(a.y(), b.y()) < to.y()
                    && Predicates.turn(xy, 0, 1, 2) * Predicates.turn(xy, 0, 1, 3) <= 0
                    && Predicates.turn(xy, 2, 3, 0) * Predicates.turn(xy, 2, 3, 1) <= 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the points that a cut needs between its ends. Both of its sides share them. */
    private List<ChartPoint> divide(ChartPoint from, ChartPoint to) {
        List<ChartPoint> points = new ArrayList<>();
        if (to.y() > from.y()) {
            DoubleUnaryOperator xAt = y -> from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
            DoubleFunction<Vector3dc> path = y -> chart.point(xAt.applyAsDouble(y), y);
            double[] ys = CurveDivider.divide(List.of(path), chart.range(1).breakpoints(from.y(), to.y()), tolerance);
            for (int i = 1; i < ys.length - 1; i++) {
                points.add(new ChartPoint(xAt.applyAsDouble(ys[i]), ys[i], added.add(path.apply(ys[i])), null, null));
            }
        }
        return points;
    }

    /** Returns the repeat of a hole that lies inside the outline. */
    private ChartLoop within(ChartLoop outline, ChartLoop hole) {
        ChartPoint a = hole.get(hole.size() / 2);
        ChartPoint b = hole.get(hole.size() / 2 + 1);
        double x = (a.x() + b.x()) / 2;
        double y = (a.y() + b.y()) / 2;
        double dx = chart.shift(0, (outline.min(0) + outline.max(0)) / 2 - x);
        double dy = chart.shift(1, (outline.min(1) + outline.max(1)) / 2 - y);
        int turns = period == 0 ? 0 : (int) Math.min(MAX_TRIES, (outline.max(0) - outline.min(0)) / period + 1);
        for (int tried = 0; tried <= 2 * turns; tried++) {
            double shift = dx + (tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2) * period;
            for (double rise : new double[] {dy, dy + chart.period(1), dy - chart.period(1)}) {
                if (outline.contains(x + shift, y + rise)) {
                    return hole.shifted(shift, rise);
                }
            }
        }
        return hole.shifted(dx, dy);
    }
}
