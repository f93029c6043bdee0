package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector2d;
import org.joml.Vector3dc;

/** Joins flat segments end to end, whichever way each runs. Not thread-safe. */
final class LineJoiner {
    private final Welder points = new Welder(64);
    // Two point numbers for each segment. An index into this list names one end of one segment.
    private final IntList ends = new IntList();
    private final BitSet used = new BitSet();
    private int[] firstEndAt = {};
    private int[] nextEndAt = {};

    void add(Vector3dc from, Vector3dc to) {
        if (from.x() != to.x() || from.y() != to.y()) {
            ends.add(points.add(from.x(), from.y(), 0));
            ends.add(points.add(to.x(), to.y(), 0));
        }
    }

    /**
     * Returns strips of X, Y pairs, each running the way that most of its length does. Closed ones repeat a point.
     * Points within a tolerance of a straight run, as where a flat face's diagonal is cut, are left out.
     */
    List<double[]> join(double tolerance) {
        firstEndAt = new int[points.count()];
        nextEndAt = new int[ends.size()];
        Arrays.fill(firstEndAt, -1);
        var degree = new int[points.count()];
        for (int end = 0; end < ends.size(); end++) {
            nextEndAt[end] = firstEndAt[ends.get(end)];
            firstEndAt[ends.get(end)] = end;
            degree[ends.get(end)]++;
        }
        List<double[]> strips = new ArrayList<>();
        // Open strips go first, so that none is entered in its middle.
        for (int point = 0; point < degree.length; point++) {
            if (degree[point] % 2 == 1 && unusedEndAt(point, 0) >= 0) {
                strips.add(follow(unusedEndAt(point, 0), tolerance));
            }
        }
        for (int segment = used.nextClearBit(0); 2 * segment < ends.size(); segment = used.nextClearBit(segment)) {
            strips.add(follow(2 * segment, tolerance));
        }
        return strips;
    }

    private double[] follow(int firstEnd, double tolerance) {
        var visited = new IntList();
        visited.add(ends.get(firstEnd));
        double forwards = 0;
        int end = firstEnd;
        while (end >= 0) {
            used.set(end / 2);
            int from = ends.get(end);
            int to = ends.get(end ^ 1);
            visited.add(to);
            double length = position(from).distance(position(to));
            forwards += end % 2 == 0 ? length : -length;
            end = to == visited.get(0) ? -1 : unusedEndAt(to, end % 2);
        }
        List<Vector2d> corners = corners(visited, tolerance);
        if (forwards < 0) {
            Collections.reverse(corners);
        }
        return corners.stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                .toArray();
    }

    private List<Vector2d> corners(IntList visited, double tolerance) {
        List<Vector2d> corners = new ArrayList<>();
        for (int i = 0; i < visited.size(); i++) {
            Vector2d point = position(visited.get(i));
            int last = corners.size() - 1;
            if (last > 0 && isBetween(corners.get(last - 1), corners.get(last), point, tolerance)) {
                corners.remove(last);
            }
            corners.add(point);
        }
        int last = corners.size() - 1;
        if (last > 3
                && corners.get(0).equals(corners.get(last))
                && isBetween(corners.get(last - 1), corners.get(0), corners.get(1), tolerance)) {
            corners.set(last, corners.get(1));
            corners.remove(0);
        }
        return corners;
    }

    private Vector2d position(int point) {
        return new Vector2d(points.coordinate(point, 0), points.coordinate(point, 1));
    }

    private static boolean isBetween(Vector2d from, Vector2d point, Vector2d to, double tolerance) {
        // Java2D's own test loses half the digits.
        Vector2d along = to.sub(from, new Vector2d());
        double t = point.sub(from, new Vector2d()).dot(along) / along.lengthSquared();
        return t > 0 && t < 1 && along.mul(t).add(from).distance(point) <= tolerance;
    }

    /** Returns an end that no strip has taken, or -1: by preference a segment's start (0) or its finish (1). */
    private int unusedEndAt(int point, int preferred) {
        int found = -1;
        for (int end = firstEndAt[point]; end >= 0; end = nextEndAt[end]) {
            if (!used.get(end / 2) && (found < 0 || end % 2 == preferred)) {
                found = end;
            }
        }
        return found;
    }

    /** Returns the strips as loops, bridging each crack to the nearest start of an open strip. */
    static List<double[]> closed(List<double[]> strips) {
        List<double[]> loops = new ArrayList<>();
        List<double[]> open = new ArrayList<>();
        strips.forEach(strip -> (gap(strip, strip) == 0 ? loops : open).add(strip));
        while (!open.isEmpty()) {
            var loop = new DoubleList();
            double[] first = open.get(open.size() - 1);
            double[] strip = first;
            do {
                loop.addAll(strip);
                double[] last = strip;
                strip = Collections.min(open, Comparator.comparingDouble(next -> gap(last, next)));
                open.remove(strip);
            } while (open.contains(first));
            loop.add(first[0]);
            loop.add(first[1]);
            loops.add(loop.toArray());
        }
        return loops;
    }

    private static double gap(double[] from, double[] to) {
        return Vector2d.distance(from[from.length - 2], from[from.length - 1], to[0], to[1]);
    }
}
