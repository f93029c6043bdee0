package dev.burin.geometry.internal.triangulation;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Triangulates loops that may touch and double back, without adding a point. The package explains how. */
final class MonotoneSweep {
    /** A side from its lower end, with what lies to its right. */
    private static final class Side {
        final int number;
        final int low;
        final int high;
        // What crossing it from left to right adds to the winding number: 1 if it runs down, and -1 if it runs up.
        final int step;
        int winding;
        int coverWinding;
        boolean filledOnLeft;

        /** Null if the gap to the right is not filled. */
        @Nullable
        MonotonePolygon polygon;

        // The right one of two polygons that have met at a peak, and that the next point between them will part.
        @Nullable
        MonotonePolygon merged;

        Side(int number, int low, int high, int step) {
            this.number = number;
            this.low = low;
            this.high = high;
            this.step = step;
        }
    }

    /** The points of a monotone polygon that still await triangles, which all lie on one of its sides. */
    private final class MonotonePolygon {
        final IntList waiting = new IntList(4);
        boolean onLeft;

        MonotonePolygon(int start) {
            waiting.add(start);
        }

        int last() {
            return waiting.get(waiting.size() - 1);
        }

        MonotonePolygon add(int point, boolean left) {
            if (left != onLeft) {
                int last = last();
                close(point);
                waiting.clear();
                waiting.add(last);
                onLeft = left;
            }
            while (waiting.size() > 1 && turn(waiting.get(waiting.size() - 2), point, last()) * (onLeft ? 1 : -1) > 0) {
                int last = waiting.removeLast();
                emit(last(), last, point);
            }
            waiting.add(point);
            return this;
        }

        void close(int point) {
            for (int i = 1; i < waiting.size(); i++) {
                emit(waiting.get(i - 1), waiting.get(i), point);
            }
        }

        private void emit(int lower, int upper, int point) {
            triangles.add(lower);
            triangles.add(onLeft ? point : upper);
            triangles.add(onLeft ? upper : point);
        }
    }

    private final Overlay loops;
    private final Overlay.FillRule rule;
    private final double[] xy;
    private final IntList triangles = new IntList();
    private final IntList boundary = new IntList();
    private final NavigableSet<Side> active = new TreeSet<>(this::compareAcross);
    // What lies left of every side.
    private final Side outside = new Side(-1, -1, -1, 0);

    private MonotoneSweep(Overlay loops, Overlay.FillRule rule) {
        this.loops = loops;
        this.rule = rule;
        xy = loops.xy.toArray();
    }

    /** Returns nothing if sides cross. The first of the points at one place stands for them all. */
    static Optional<Triangulation> triangulate(Overlay loops, Overlay.FillRule rule, TaskContext context) {
        return new MonotoneSweep(loops, rule).run(context);
    }

    private Optional<Triangulation> run(TaskContext context) {
        var upwards = new Integer[xy.length / 2];
        Arrays.setAll(upwards, point -> point);
        Arrays.sort(upwards, this::compareUpwards);
        var firstAt = new int[upwards.length];
        for (int i = 0; i < upwards.length; i++) {
            boolean repeats = i > 0 && compareUpwards(upwards[i - 1], upwards[i]) == 0;
            firstAt[upwards[i]] = repeats ? firstAt[upwards[i - 1]] : upwards[i];
        }
        List<List<Side>> rising = risingSides(firstAt);
        for (int point : upwards) {
            context.checkCancelled();
            if (firstAt[point] == point && !visit(point, rising.get(point))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Triangulation(xy, triangles.toArray(), boundary.toArray(), new int[0]));
    }

    /** Lists the sides that start upwards from each point. */
    private List<List<Side>> risingSides(int[] firstAt) {
        List<List<Side>> rising = new ArrayList<>(firstAt.length);
        while (rising.size() < firstAt.length) {
            rising.add(new ArrayList<>(2));
        }
        for (int side = 0; side < loops.sideCount(); side++) {
            int from = firstAt[loops.ends.get(2 * side)];
            int to = firstAt[loops.ends.get(2 * side + 1)];
            if (compareUpwards(from, to) < 0) {
                rising.get(from).add(new Side(side, from, to, -1));
            } else if (from != to) {
                rising.get(to).add(new Side(side, to, from, 1));
            }
        }
        return rising;
    }

    /** Moves the line past a point, and tells whether the sides that became neighbours there keep apart. */
    private boolean visit(int point, List<Side> rising) {
        var probe = new Side(-1, point, point, 0);
        Side left = Objects.requireNonNullElse(active.lower(probe), outside);
        List<Side> arriving = new ArrayList<>(2);
        Side right = active.higher(probe);
        for (; right != null && turn(right.low, right.high, point) == 0; right = active.higher(probe)) {
            arriving.add(right);
            active.remove(right);
        }
        for (Side side : arriving) {
            if (side.filledOnLeft != (side.polygon != null)) {
                boundary.add(side.filledOnLeft ? side.low : point);
                boundary.add(side.filledOnLeft ? point : side.low);
            }
        }
        MonotonePolygon onRight = arriving.isEmpty() ? split(left, point) : arrive(left, arriving, point);
        for (Side side : arriving) {
            if (side.high != point) {
                rising.add(new Side(side.number, point, side.high, side.step));
            }
        }
        rising.sort(this::compareAcross);
        Side last = left;
        for (Side side : rising) {
            boolean covers = loops.covering.get(side.number);
            side.winding = last.winding + (covers ? 0 : side.step);
            side.coverWinding = last.coverWinding + (covers ? side.step : 0);
            side.filledOnLeft = last.polygon != null;
            side.polygon = rule.fills(side.winding, side.coverWinding) ? new MonotonePolygon(point) : null;
            active.add(side);
            last = side;
        }
        left.merged = rising.isEmpty() ? onRight : null;
        if (!rising.isEmpty()) {
            last.polygon = onRight;
        }
        return (rising.isEmpty() || !cross(left, rising.get(0))) && (right == null || !cross(last, right));
    }

    /** Parts the polygon around a point that no side leads up to. The wall keeps the left part; returns the right. */
    private @Nullable MonotonePolygon split(Side wall, int point) {
        MonotonePolygon left = wall.polygon;
        if (left == null) {
            return null;
        }
        MonotonePolygon right = wall.merged;
        if (right == null) {
            var fresh = new MonotonePolygon(left.last());
            right = left.onLeft ? left : fresh;
            left = left.onLeft ? fresh : left;
        }
        wall.polygon = left.add(point, false);
        return right.add(point, true);
    }

    /** Ends some sides at a point, closing the polygons between them, and returns the one that goes on to the right. */
    private static @Nullable MonotonePolygon arrive(Side wall, List<Side> arriving, int point) {
        if (wall.polygon != null) {
            wall.polygon.add(point, false);
        }
        MonotonePolygon unclosed = wall.merged;
        for (Side side : arriving) {
            close(unclosed, point);
            close(side.merged == null ? null : side.polygon, point);
            unclosed = side.merged == null ? side.polygon : side.merged;
        }
        return unclosed == null ? null : unclosed.add(point, true);
    }

    private static void close(@Nullable MonotonePolygon polygon, int point) {
        if (polygon != null) {
            polygon.close(point);
        }
    }

    private boolean cross(Side left, Side right) {
        return left.number >= 0 && Predicates.cross(xy, left.low, left.high, right.low, right.high);
    }

    /** Orders points by Y and then by X, as if the line were tilted a little, so that no side is level. */
    private int compareUpwards(int one, int other) {
        int axis = xy[2 * one + 1] == xy[2 * other + 1] ? 0 : 1;
        return (int) Math.signum(xy[2 * one + axis] - xy[2 * other + axis]);
    }

    /** Orders sides from left to right. A side of no length and no number comes before those through its point. */
    private int compareAcross(Side one, Side other) {
        if (one.number == other.number) {
            return 0;
        }
        if (compareUpwards(one.low, other.low) < 0) {
            return -compareAcross(other, one);
        }
        double turn = turn(other.low, other.high, one.low);
        turn = turn == 0 ? turn(other.low, other.high, one.high) : turn;
        return turn == 0 ? Integer.compare(one.number, other.number) : turn > 0 ? -1 : 1;
    }

    private double turn(int a, int b, int c) {
        return Predicates.turn(xy, a, b, c);
    }
}
