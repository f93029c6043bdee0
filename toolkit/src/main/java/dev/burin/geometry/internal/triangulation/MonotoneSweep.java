package dev.burin.geometry.internal.triangulation;

import dev.burin.geometry.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Triangulates flat loops, by the even-odd rule, without adding a point. A line sweeps upwards, and each stretch of it
 * that is inside grows a monotone polygon, which sheds triangles as it goes. Loops may touch and may double back on
 * themselves; if they cross, the result is not to be trusted.
 */
final class MonotoneSweep {
    /** A side from its lower end. If the inside lies to its right, it carries the polygons there. */
    private static final class Side {
        final int low;
        final int high;

        @Nullable
        Chain polygon;
        // The right one of two polygons that have met at a peak, and that the next point between them will part.
        @Nullable
        Chain merged;

        Side(int low, int high) {
            this.low = low;
            this.high = high;
        }
    }

    /** The points of a monotone polygon that still await triangles, which all lie on one of its sides. */
    private final class Chain {
        final IntList waiting = new IntList(4);
        boolean onLeft;

        Chain(int start) {
            waiting.add(start);
        }

        int last() {
            return waiting.get(waiting.size() - 1);
        }

        Chain add(int point, boolean left) {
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
            triangles.addAll(onLeft ? new int[] {lower, point, upper} : new int[] {lower, upper, point});
        }
    }

    private final double[] xy;
    private final IntList triangles = new IntList();
    private final List<Side> active = new ArrayList<>();

    private MonotoneSweep(double[] xy) {
        this.xy = xy;
    }

    /** Returns anticlockwise triangles for X, Y pairs, where each loop ends at one of {@code loopEnds}. */
    static int[] triangulate(double[] xy, int[] loopEnds) {
        return new MonotoneSweep(xy).run(loopEnds);
    }

    /** Returns twice the signed area of a triangle. */
    static double turn(double[] xy, int a, int b, int c) {
        return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
                - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
    }

    private double turn(int a, int b, int c) {
        return turn(xy, a, b, c);
    }

    private int[] run(int[] loopEnds) {
        Comparator<Integer> upwards = Comparator.<Integer>comparingDouble(point -> xy[2 * point + 1] + 0.0)
                .thenComparingDouble(point -> xy[2 * point] + 0.0);
        // Points at one place are one key, which stands for them all.
        NavigableMap<Integer, List<Integer>> upperEnds = new TreeMap<>(upwards);
        for (int point = 0; point < xy.length / 2; point++) {
            upperEnds.putIfAbsent(point, new ArrayList<>(2));
        }
        int start = 0;
        for (int end : loopEnds) {
            for (int point = start; point < end; point++) {
                int one = upperEnds.floorKey(point);
                int other = upperEnds.floorKey(point + 1 == end ? start : point + 1);
                if (one != other) {
                    boolean rises = upwards.compare(one, other) < 0;
                    toggle(Objects.requireNonNull(upperEnds.get(rises ? one : other)), rises ? other : one);
                }
            }
            start = end;
        }
        upperEnds.forEach(this::visit);
        return triangles.toArray();
    }

    // A side that is walked twice, such as a bridge to a hole, bounds nothing.
    private static void toggle(List<Integer> ends, Integer end) {
        if (!ends.remove(end)) {
            ends.add(end);
        }
    }

    private void visit(int point, List<Integer> upperEnds) {
        int first = 0;
        for (int beyond = active.size(); first < beyond; ) {
            int middle = (first + beyond) >>> 1;
            if (turn(active.get(middle).low, active.get(middle).high, point) < 0) {
                first = middle + 1;
            } else {
                beyond = middle;
            }
        }
        int end = first;
        for (; end < active.size() && turn(active.get(end).low, active.get(end).high, point) == 0; end++) {
            if (active.get(end).high != point) {
                toggle(upperEnds, active.get(end).high);
            }
        }
        if (first == end && upperEnds.isEmpty()) {
            return;
        }
        Chain[] beside = first == end ? split(first, point) : arrive(first, end, point);
        active.subList(first, end).clear();
        List<Side> rising = new ArrayList<>();
        for (int high : upperEnds) {
            int place = (int) rising.stream()
                    .filter(side -> turn(point, side.high, high) < 0)
                    .count();
            rising.add(place, new Side(point, high));
        }
        active.addAll(first, rising);
        if (first % 2 == 1) {
            active.get(first - 1).polygon = beside[0];
            active.get(first - 1).merged = rising.isEmpty() ? beside[1] : null;
        }
        for (int place = first + first % 2; place < first + rising.size(); place += 2) {
            active.get(place).polygon = place == first + rising.size() - 1 ? beside[1] : new Chain(point);
        }
    }

    /** Parts the polygon around a point that no side leads up to, and returns the left and right parts. */
    private Chain[] split(int place, int point) {
        Side wall = place % 2 == 1 ? active.get(place - 1) : null;
        if (wall == null || wall.polygon == null) {
            return new Chain[2];
        }
        Chain left = wall.polygon;
        Chain right = wall.merged;
        if (right == null) {
            var fresh = new Chain(left.last());
            right = left.onLeft ? left : fresh;
            left = left.onLeft ? fresh : left;
        }
        return new Chain[] {left.add(point, false), right.add(point, true)};
    }

    /** Ends some sides at a point, and returns the polygons that go on to its left and right. */
    private Chain[] arrive(int first, int end, int point) {
        var beside = new Chain[2];
        for (int place = first - first % 2; place < end; place += 2) {
            List<Chain> polygons = new ArrayList<>();
            Stream.of(active.get(place).polygon, active.get(place).merged)
                    .filter(Objects::nonNull)
                    .forEach(polygons::add);
            if (place < first && !polygons.isEmpty()) {
                beside[0] = polygons.remove(0).add(point, false);
            } else if (place == end - 1 && !polygons.isEmpty()) {
                beside[1] = polygons.remove(polygons.size() - 1).add(point, true);
            }
            polygons.forEach(polygon -> polygon.close(point));
        }
        return beside;
    }
}
