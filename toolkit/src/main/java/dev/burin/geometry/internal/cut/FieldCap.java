package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.MeshField;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Colours a cap by a field. Its long, thin triangles are diced along a grid, and the field is read at each vertex. */
public final class FieldCap {
    // About so many cells cover the cap's material, however little of its box that is.
    private static final double CELLS = 10_000;
    // A cap with a very fine outline gets larger cells, so that its sides cross no more of them than this.
    private static final double MAX_CROSSINGS = 200_000;

    private FieldCap() {}

    /** Returns the same area as a plain cap, with the field's texture coordinates. */
    public static PackedMesh of(PackedMesh cap, Matrix4dc objectFromPlane, MeshField field, TaskContext context) {
        double cell = cellFor(cap);
        var xyz = new DoubleList();
        for (int first = 0; first < cap.corners().length; first += 3) {
            List<Vector3d> triangle = Arrays.stream(cap.corners(), first, first + 3)
                    .mapToObj(cap.vertices()::point)
                    .toList();
            dice(triangle, 0, cell, column -> dice(column, 1, cell, piece -> addFan(piece, xyz)));
        }
        PackedMesh diced = Slice.flatMesh(xyz, context);
        var points = new Vector3dc[diced.vertices().count()];
        Arrays.setAll(
                points,
                vertex -> objectFromPlane.transformPosition(diced.vertices().point(vertex)));
        return diced.withField(field, field.coordinatesWithin(points, diced.corners()));
    }

    private static double cellFor(PackedMesh cap) {
        Vertices vertices = cap.vertices();
        int[] corners = cap.corners();
        double length = 0;
        for (int side = 0; side < corners.length; side++) {
            length += vertices.point(corners[side]).distance(vertices.point(corners[HalfEdges.next(side)]));
        }
        return Math.max(Math.sqrt(cap.area(new Matrix4d()) / CELLS), length / MAX_CROSSINGS);
    }

    /** Cuts a convex polygon at each multiple of the cell along an axis. */
    private static void dice(List<Vector3d> polygon, int axis, double cell, Consumer<List<Vector3d>> pieces) {
        var span = polygon.stream().mapToDouble(point -> point.get(axis)).summaryStatistics();
        long last = (long) Math.ceil(span.getMax() / cell);
        for (long line = (long) Math.floor(span.getMin() / cell); line < last; line++) {
            List<Vector3d> piece = between(polygon, axis, line * cell, (line + 1) * cell);
            if (piece.size() >= 3) {
                pieces.accept(piece);
            }
        }
    }

    private static List<Vector3d> between(List<Vector3d> polygon, int axis, double low, double high) {
        List<Vector3d> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector3d from = polygon.get(i);
            Vector3d to = polygon.get((i + 1) % polygon.size());
            if (from.get(axis) >= low && from.get(axis) <= high) {
                kept.add(from);
            }
            // Both neighbours must compute the same point, so it is always found from the lower end.
            boolean rises = from.get(axis) < to.get(axis);
            Vector3d lower = rises ? from : to;
            Vector3d upper = rises ? to : from;
            for (double line : rises ? new double[] {low, high} : new double[] {high, low}) {
                if (lower.get(axis) < line && line < upper.get(axis)) {
                    double share = (line - lower.get(axis)) / (upper.get(axis) - lower.get(axis));
                    kept.add(lower.lerp(upper, share, new Vector3d()).setComponent(axis, line));
                }
            }
        }
        return kept;
    }

    private static void addFan(List<Vector3d> polygon, DoubleList xyz) {
        for (int i = 2; i < polygon.size(); i++) {
            for (Vector3d corner : List.of(polygon.get(0), polygon.get(i - 1), polygon.get(i))) {
                xyz.add(corner.x, corner.y, 0);
            }
        }
    }
}
