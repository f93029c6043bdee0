package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.internal.triangulation.Predicates;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Parts loops that cross by no more than a file's own tolerance, as they do in a sliver or where two edges leave a
 * vertex together. Only places in the chart change, so the face still meets its neighbours at the same vertices.
 */
final class Untangler {
    private static final int MAX_ROUNDS = 200;
    private static final int MAX_CROSSINGS = 1000;
    // Comparisons of sides, over all rounds. Loops that need more cross by more than any tolerance.
    private static final long MAX_WORK = 20_000_000;

    /** The side that leaves one of a loop's points. */
    record Side(int loop, int index, int from, int to) {}

    /** Two sides that pass through each other. */
    record Crossing(Side one, Side other) {}

    private long work;

    private Untangler() {}

    /** Returns some or all of the crossings. */
    static List<Crossing> crossings(FacePolygon polygon, TaskContext context) {
        return new Untangler().findCrossings(polygon, context);
    }

    private List<Crossing> findCrossings(FacePolygon polygon, TaskContext context) {
        double[] xy = polygon.xy;
        List<Side> sides = new ArrayList<>();
        for (int loop = 0; loop < polygon.loops.size(); loop++) {
            int[] points = polygon.loops.get(loop);
            for (int i = 0; i < points.length && points.length > 2; i++) {
                sides.add(new Side(loop, i, points[i], points[(i + 1) % points.length]));
            }
        }
        ToDoubleFunction<Side> left = side -> Math.min(xy[2 * side.from], xy[2 * side.to]);
        sides.sort(Comparator.comparingDouble(left));
        work += 20L * sides.size();
        List<Crossing> found = new ArrayList<>();
        for (int i = 0; i < sides.size() && found.size() < MAX_CROSSINGS && work < MAX_WORK; i++) {
            context.checkCancelled();
            Side one = sides.get(i);
            double right = Math.max(xy[2 * one.from], xy[2 * one.to]);
            for (int k = i + 1; k < sides.size() && left.applyAsDouble(sides.get(k)) <= right; k++) {
                work++;
                if (Predicates.cross(xy, one.from, one.to, sides.get(k).from, sides.get(k).to)) {
                    found.add(new Crossing(one, sides.get(k)));
                }
            }
        }
        return found;
    }

    /** Untangles a polygon whose points stand for some vertices, and triangulates it. */
    static Optional<DelaunayMesh> triangulate(FacePolygon polygon, int[] vertices, TaskContext context) {
        jitter(polygon, vertices);
        var shrinkings = new int[polygon.loops.size()];
        var untangler = new Untangler();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            List<Crossing> crossings = untangler.findCrossings(polygon, context);
            if (crossings.isEmpty()) {
                return polygon.triangulate(false, context);
            }
            var changed = new BitSet();
            for (Crossing crossing : crossings) {
                // The outline comes first, so the later loop is a hole.
                int loop = Math.max(crossing.one.loop, crossing.other.loop);
                if (!changed.get(loop)) {
                    changed.set(loop);
                    if (crossing.one.loop == crossing.other.loop) {
                        cutSmallerLobe(polygon, crossing);
                    } else if (!shrink(polygon, loop, 1e-6 * Math.pow(4, shrinkings[loop]++))) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Moves each vertex its own tiny way, so that sides which overlap either part or cross. */
    private static void jitter(FacePolygon polygon, int[] vertices) {
        double size = 0;
        for (int point = 0; point < vertices.length; point++) {
            size = Math.max(size, polygon.distance(0, point));
        }
        for (int point = 0; point < vertices.length; point++) {
            var random = new SplittableRandom(vertices[point]);
            polygon.xy[2 * point] += 1e-9 * size * random.nextDouble();
            polygon.xy[2 * point + 1] += 1e-9 * size * random.nextDouble();
        }
    }

    private static void cutSmallerLobe(FacePolygon polygon, Crossing crossing) {
        int loop = crossing.one.loop;
        int[] points = polygon.loops.get(loop);
        int low = Math.min(crossing.one.index, crossing.other.index);
        int high = Math.max(crossing.one.index, crossing.other.index);
        var lengths = new double[2];
        for (int i = 0; i < points.length; i++) {
            boolean counts = i != low && i != high;
            lengths[i > low && i < high ? 0 : 1] +=
                    counts ? polygon.distance(points[i], points[(i + 1) % points.length]) : 0;
        }
        int first = lengths[0] < lengths[1] ? low + 1 : (high + 1) % points.length;
        int count = lengths[0] < lengths[1] ? high - low : points.length - (high - low);
        // Of a lobe's two ends, only one has strayed across, and cutting off the other would take a real corner.
        double fromFirst = earArea(polygon, points, first - 1, count);
        double fromSecond = earArea(polygon, points, first, count);
        polygon.cut(loop, fromFirst < fromSecond ? first : (first + 1) % points.length, count - 1);
    }

    /** Returns the area that is lost by joining a point straight to one so many further on. */
    private static double earArea(FacePolygon polygon, int[] points, int start, int sides) {
        int size = points.length;
        double area = 0;
        for (int i = start + size + 1; i < start + size + sides; i++) {
            area += Math.abs(Predicates.turn(
                    polygon.xy, points[(start + size) % size], points[i % size], points[(i + 1) % size]));
        }
        return area;
    }

    /** Draws a hole in towards its centre, unless that would be by too much to put down to tolerance. */
    private static boolean shrink(FacePolygon polygon, int loop, double share) {
        int[] points = polygon.loops.get(loop);
        for (int axis = 0; axis < 2; axis++) {
            double centre = 0;
            for (int point : points) {
                centre += polygon.xy[2 * point + axis] / points.length;
            }
            for (int point : points) {
                polygon.xy[2 * point + axis] += share * (centre - polygon.xy[2 * point + axis]);
            }
        }
        return share < 0.3;
    }
}
