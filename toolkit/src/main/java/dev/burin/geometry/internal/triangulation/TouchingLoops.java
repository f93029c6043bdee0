package dev.burin.geometry.internal.triangulation;

import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Flat loops in which each side also passes through the points that lie within a tolerance of it. A point that was
 * meant to touch a side, and that rounding has pushed across, then touches it exactly.
 */
final class TouchingLoops {
    /** For each point of the new loops, its number among those given. */
    final int[] points;

    final double[] xy;
    final int[] loopEnds;

    TouchingLoops(double[] givenXy, int[] givenEnds, double tolerance) {
        var order = new IntList();
        loopEnds = new int[givenEnds.length];
        for (int loop = 0; loop < loopEnds.length; loop++) {
            int start = loop == 0 ? 0 : givenEnds[loop - 1];
            for (int point = start; point < givenEnds[loop]; point++) {
                order.add(point);
                order.addAll(touching(givenXy, point, point + 1 == givenEnds[loop] ? start : point + 1, tolerance));
            }
            loopEnds[loop] = order.size();
        }
        points = order.toArray();
        xy = new double[2 * points.length];
        Arrays.setAll(xy, i -> givenXy[2 * points[i / 2] + i % 2]);
    }

    /** Returns the points that touch a side between its ends, in order along it. */
    private static int[] touching(double[] xy, int from, int to, double tolerance) {
        double dx = xy[2 * to] - xy[2 * from];
        double dy = xy[2 * to + 1] - xy[2 * from + 1];
        double length = Math.hypot(dx, dy);
        IntToDoubleFunction along =
                point -> (xy[2 * point] - xy[2 * from]) * dx + (xy[2 * point + 1] - xy[2 * from + 1]) * dy;
        double end = along.applyAsDouble(to);
        return IntStream.range(0, xy.length / 2)
                .filter(point -> Math.abs(MonotoneSweep.turn(xy, from, to, point)) <= tolerance * length)
                .filter(point -> along.applyAsDouble(point) > 0 && along.applyAsDouble(point) < end)
                .boxed()
                .sorted(Comparator.comparingDouble(along::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
