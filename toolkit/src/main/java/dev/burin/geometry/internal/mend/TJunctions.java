package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.ray.RayCast;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Splits each side of the rim at the vertices of other sides that run along it. */
final class TJunctions {
    private static final int[] NONE = new int[0];
    private static final int MAX_PASSED_OVER = 8;

    private final EditableMesh mesh;
    private final VertexIndex index;
    private final Rim rim;
    private final double tolerance;

    private TJunctions(EditableMesh mesh, VertexIndex index, double tolerance) {
        this.mesh = mesh;
        this.index = index;
        this.tolerance = tolerance;
        rim = mesh.edges().rim();
    }

    /** Returns the number of splits, each of which adds a triangle. */
    static int split(EditableMesh mesh, VertexIndex index, double tolerance) {
        var finder = new TJunctions(mesh, index, tolerance);
        int[] sides = finder.rim.loneSides;
        var stops = new int[sides.length][];
        RangeLoop.inParallel(mesh.context, sides.length, (from, to) -> {
            var ray = new RayCast();
            for (int i = from; i < to; i++) {
                stops[i] = finder.verticesOn(sides[i], ray);
            }
        });
        var byTriangle = new TreeMap<Integer, int[][]>();
        for (int i = 0; i < sides.length; i++) {
            if (stops[i].length > 0) {
                byTriangle.computeIfAbsent(sides[i] / 3, unused -> new int[][] {NONE, NONE, NONE})[sides[i] % 3] =
                        stops[i];
            }
        }
        int before = mesh.triangleCount();
        byTriangle.forEach((triangle, on) -> finder.divide(3 * triangle, on[0], on[1], on[2]));
        return mesh.triangleCount() - before;
    }

    /** Returns the vertices at which a side must be split, from its start to its end. */
    private int[] verticesOn(int side, RayCast ray) {
        int start = mesh.start(side);
        int end = mesh.end(side);
        Vector3dc along = mesh.between(start, end);
        double length = along.length();
        var found = new IntList(0);
        index.visitNear(start, end, ray, vertex -> {
            if (vertex != start && vertex != end && vertex != mesh.apex(side)) {
                Vector3d offset = mesh.between(start, vertex);
                double at = offset.dot(along) / length;
                if (at > 0
                        && at < length
                        && offset.cross(along).length() <= tolerance * length
                        && rim.anySideAt(vertex, other -> runsAlong(other, along))) {
                    found.add(vertex);
                }
            }
        });
        if (found.isEmpty()) {
            return NONE;
        }
        return chain(
                side,
                Arrays.stream(found.toArray())
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                vertex -> mesh.between(start, vertex).dot(along)))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /** Follows the rim through some vertices in order, so as to pass over the tips of slivers that lie beside it. */
    private int[] chain(int side, int[] inOrder) {
        var chain = new IntList(inOrder.length);
        int at = mesh.start(side);
        int from = 0;
        while (from < inOrder.length && (chain.isEmpty() || !rim.joins(at, mesh.end(side)))) {
            int next = from;
            double least = Double.MAX_VALUE;
            for (int i = from; i < Math.min(inOrder.length, from + MAX_PASSED_OVER); i++) {
                if (rim.joins(inOrder[i], at) && height(side, inOrder[i]) < least) {
                    least = height(side, inOrder[i]);
                    next = i;
                }
            }
            at = inOrder[next];
            chain.add(at);
            from = next + 1;
        }
        return chain.toArray();
    }

    private double height(int side, int vertex) {
        return mesh.areaVector(mesh.start(side), mesh.end(side), vertex).length() / mesh.length(side);
    }

    // Otherwise a sheet only touches the side with a corner.
    private boolean runsAlong(int side, Vector3dc along) {
        Vector3d own = mesh.between(mesh.start(side), mesh.end(side));
        double lengths = own.length() + along.length();
        return own.cross(along).length() <= 2 * tolerance * lengths;
    }

    /** Divides a triangle at the vertices on one of its sides, on the next, and on the one before. */
    private void divide(int side, int[] on, int[] onNext, int[] onPrevious) {
        int triangle = side / 3;
        if (on.length == 0) {
            if (onNext.length + onPrevious.length > 0) {
                divide(3 * triangle + (side + 1) % 3, onNext, onPrevious, NONE);
            }
            return;
        }
        int start = mesh.start(side);
        int end = mesh.end(side);
        int apex = mesh.apex(side);
        for (int vertex : on) {
            mesh.widestGap = Math.max(mesh.widestGap, height(side, vertex));
        }
        mesh.set(triangle, start, on[0], apex);
        mesh.reshaped.set(triangle);
        int last = triangle;
        for (int i = 0; i < on.length; i++) {
            last = mesh.add(on[i], i + 1 < on.length ? on[i + 1] : end, apex, triangle);
        }
        divide(3 * triangle + 2, onPrevious, NONE, NONE);
        divide(3 * last + 1, onNext, NONE, NONE);
    }
}
