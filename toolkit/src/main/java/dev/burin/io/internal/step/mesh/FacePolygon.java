package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.triangulation.Triangulator;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/**
 * A face's loops as plane polygons, on their way to being triangles. Points that would spoil the triangulation are cut
 * off as ears, so that every side of every loop still gets its triangle.
 */
final class FacePolygon {
    final double[] xy;
    /** The points of each loop that have not been cut off. */
    final List<int[]> loops = new ArrayList<>();
    /** The triangles cut off each loop, wound as the loop is. */
    final List<IntList> ears = new ArrayList<>();

    private final boolean[] forward;

    FacePolygon(double[] xy, List<ChartLoop> chartLoops) {
        this.xy = xy;
        forward = new boolean[chartLoops.size()];
        int start = 0;
        for (ChartLoop loop : chartLoops) {
            var points = new int[loop.size()];
            for (int i = 0; i < points.length; i++) {
                points[i] = start++;
            }
            loops.add(points);
            ears.add(new IntList(0));
            cutRepeats(loops.size() - 1);
        }
    }

    private void cutRepeats(int loop) {
        int[] points = loops.get(loop);
        // Those that are kept gather at the end.
        int firstKept = points.length;
        for (int i = points.length - 1; i >= 0; i--) {
            int point = points[i];
            int before = points[(i + points.length - 1) % points.length];
            int left = i + 1 + points.length - firstKept;
            if (left > 2 && xy[2 * before] == xy[2 * point] && xy[2 * before + 1] == xy[2 * point + 1]) {
                ears.get(loop).addAll(new int[] {before, point, points[firstKept % points.length]});
            } else {
                points[--firstKept] = point;
            }
        }
        loops.set(loop, Arrays.copyOfRange(points, firstKept, points.length));
    }

    /** Cuts a run of points off a loop, closing it from both of its ends towards its middle. */
    void cut(int loop, int first, int count) {
        int[] points = loops.get(loop);
        int size = points.length;
        int low = first + size - 1;
        int high = first + size + count;
        while (high - low > 1) {
            boolean fromLow = distance(points[(low + 1) % size], points[high % size])
                    < distance(points[low % size], points[(high - 1) % size]);
            int middle = fromLow ? low + 1 : high - 1;
            ears.get(loop).addAll(new int[] {points[low % size], points[middle % size], points[high % size]});
            low = fromLow ? middle : low;
            high = fromLow ? high : middle;
        }
        loops.set(
                loop,
                IntStream.range(0, size)
                        .filter(i -> Math.floorMod(i - first, size) >= count)
                        .map(i -> points[i])
                        .toArray());
    }

    double distance(int a, int b) {
        return Vector2d.distance(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
    }

    /** Tells whether the triangles run along a loop the way that it does. */
    boolean isForward(int loop) {
        return forward[loop];
    }

    /**
     * Triangulates what is left of the loops, or returns nothing if they cross.
     *
     * @param strict whether to refuse loops that touch along a side too
     */
    Optional<DelaunayMesh> triangulate(boolean strict, TaskContext context) {
        var kept = new IntList(xy.length / 2);
        var starts = new IntList(loops.size());
        for (int[] loop : loops) {
            if (loop.length > 2) {
                starts.add(kept.size());
                kept.addAll(loop);
            }
        }
        var flat = new double[2 * kept.size()];
        for (int i = 0; i < flat.length; i++) {
            flat[i] = xy[2 * kept.get(i / 2) + i % 2];
        }
        int[] corners = Triangulator.triangulate2d(flat, starts.toArray()).orElse(null);
        if (corners == null) {
            return Optional.empty();
        }
        for (int i = 0; i < corners.length; i++) {
            corners[i] = kept.get(corners[i]);
        }
        int[] opposite = HalfEdges.opposites(corners, xy.length / 2, context);
        var next = new int[xy.length / 2];
        Arrays.fill(next, -1);
        int boundary = 0;
        for (int side = 0; side < corners.length; side++) {
            if (opposite[side] < 0) {
                next[corners[side]] = corners[HalfEdges.next(side)];
                boundary++;
            }
        }
        findDirections(next);
        return strict && boundary != kept.size()
                ? Optional.empty()
                : Optional.of(new DelaunayMesh(xy, corners, opposite));
    }

    private void findDirections(int[] nextOnBoundary) {
        for (int loop = 0; loop < forward.length; loop++) {
            int[] points = loops.get(loop);
            int votes = 0;
            for (int i = 0; i < points.length; i++) {
                int following = points[(i + 1) % points.length];
                votes += (nextOnBoundary[points[i]] == following ? 1 : 0)
                        - (nextOnBoundary[following] == points[i] ? 1 : 0);
            }
            forward[loop] = votes >= 0;
        }
    }
}
