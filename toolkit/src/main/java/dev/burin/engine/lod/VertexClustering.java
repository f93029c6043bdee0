package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayItem;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.collect.LongIndex;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.task.TaskContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Surfaces simplified on a grid in world space: all the vertices in a cell become one, and triangles that collapse or
 * repeat are dropped. Not thread-safe.
 */
final class VertexClustering {
    private static final int TRIANGLES_PER_MESH = 24_000;
    private static final long STIR = 0x9E3779B97F4A7C15L;
    // What is summed for each cluster: its points, their normals, their squared lengths, and their number.
    private static final int POSITION = 0;
    private static final int NORMAL = 3;
    private static final int SQUARES = 6;
    private static final int COUNT = 7;
    private static final int STRIDE = 8;

    private final double cell;
    private final Vector3dc corner;
    private final LongIndex cells = new LongIndex();
    private final LongIndex distinctTriangles = new LongIndex();
    private final DoubleList sums = new DoubleList();
    private final IntList corners = new IntList();
    private final IntList colors = new IntList();
    private final Vector3d point = new Vector3d();
    private final Vector3d normal = new Vector3d();

    VertexClustering(double cell, Vector3dc corner) {
        this.cell = cell;
        this.corner = corner;
    }

    int triangleCount() {
        return colors.size();
    }

    void add(DisplayItem item) {
        var mesh = (PackedMesh) item.packed();
        int[] cluster = addVertices(item, mesh);
        int[] source = mesh.corners();
        IntUnaryOperator colorOf = LodMeshes.colors(item);
        for (int first = 0; first < source.length; first += 3) {
            if (addIfNew(cluster[source[first]], cluster[source[first + 1]], cluster[source[first + 2]])) {
                colors.add(colorOf.applyAsInt(first / 3));
            }
        }
    }

    /** Returns these surfaces on a grid that is so many times as coarse. */
    VertexClustering coarser(double factor) {
        var next = new VertexClustering(cell * factor, corner);
        var cluster = new int[cells.size()];
        for (int old = 0; old < cluster.length; old++) {
            cluster[old] = next.clusterAt(meanOf(old, POSITION, point));
            for (int field = 0; field < STRIDE; field++) {
                next.accumulate(cluster[old], field, sums.get(STRIDE * old + field));
            }
        }
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            int first = 3 * triangle;
            if (next.addIfNew(
                    cluster[corners.get(first)], cluster[corners.get(first + 1)], cluster[corners.get(first + 2)])) {
                next.colors.add(colors.get(triangle));
            }
        }
        return next;
    }

    /** Returns the triangles as compact meshes, so that those out of sight can be skipped. */
    List<Mesh> meshes(TaskContext context) {
        return LodMeshes.meshes(
                triangleCount(), this::addToBox, TRIANGLES_PER_MESH, colors::get, this::meshOf, context);
    }

    private Mesh meshOf(int[] members, TaskContext context) {
        var local = new LongIndex();
        var positions = new DoubleList();
        var triangles = new int[3 * members.length];
        for (int i = 0; i < triangles.length; i++) {
            int cluster = corners.get(3 * members[i / 3] + i % 3);
            triangles[i] = local.numberOf(cluster);
            if (3 * triangles[i] == positions.size()) {
                Vector3d place = placeOf(cluster);
                positions.add(place.x, place.y, place.z);
            }
        }
        return LodMeshes.mesh(
                positions, triangles, Arrays.stream(members).map(colors::get).toArray(), context);
    }

    private void addToBox(int triangle, float[] boxes, int box) {
        meanOf(corners.get(3 * triangle), POSITION, point);
        Boxes.addPoint(boxes, box, (float) point.x, (float) point.y, (float) point.z);
    }

    private Vector3d meanOf(int cluster, int field, Vector3d result) {
        int at = STRIDE * cluster;
        return result.set(sums.get(at + field), sums.get(at + field + 1), sums.get(at + field + 2))
                .div(sums.get(at + COUNT));
    }

    /** Returns where a cluster is drawn. The mean of a rim lies inside the solid, so it is moved back out. */
    private Vector3d placeOf(int cluster) {
        var outward = new Vector3d();
        var place = new Vector3d();
        double agreement = meanOf(cluster, NORMAL, outward).length();
        double spread = sums.get(STRIDE * cluster + SQUARES) / sums.get(STRIDE * cluster + COUNT)
                - meanOf(cluster, POSITION, place).lengthSquared();
        double lift = Math.sqrt(Math.max(0, spread)) * Math.min(1, 3 * (1 - agreement)) / Math.max(agreement, 0.15);
        return place.fma(lift, outward).add(corner);
    }

    /** Returns the cluster for a point relative to the grid's corner. */
    private int clusterAt(Vector3d place) {
        int cluster =
                cells.numberOf(combine((long) (place.x / cell), (long) (place.y / cell), (long) (place.z / cell)));
        if (STRIDE * cluster == sums.size()) {
            sums.addAll(new double[STRIDE]);
        }
        return cluster;
    }

    private void accumulate(int cluster, int field, double value) {
        sums.set(STRIDE * cluster + field, sums.get(STRIDE * cluster + field) + value);
    }

    /** Files a mesh's vertices, and returns their clusters. */
    private int[] addVertices(DisplayItem item, PackedMesh mesh) {
        var cluster = new int[mesh.vertices().count()];
        for (int vertex = 0; vertex < cluster.length; vertex++) {
            item.worldFromPacked()
                    .transformPosition(mesh.vertices().offset(vertex, point))
                    .sub(corner);
            cluster[vertex] = clusterAt(point);
        }
        Matrix3d turn = item.worldFromPacked().normal(new Matrix3d());
        // One corner of each triangle, taken in turn, samples the normals well enough.
        var sampled = new BitSet(cluster.length);
        for (int at = 0; at < mesh.corners().length; at++) {
            int vertex = mesh.corners()[at];
            if (at % 3 == at / 3 % 3 || !sampled.get(vertex)) {
                sampled.set(vertex);
                item.worldFromPacked()
                        .transformPosition(mesh.vertices().offset(vertex, point))
                        .sub(corner);
                turn.transform(PackedNormals.unpack(mesh.normals()[at], normal)).normalize();
                for (int axis = 0; axis < 3; axis++) {
                    accumulate(cluster[vertex], POSITION + axis, point.get(axis));
                    accumulate(cluster[vertex], NORMAL + axis, normal.get(axis));
                }
                accumulate(cluster[vertex], SQUARES, point.lengthSquared());
                accumulate(cluster[vertex], COUNT, 1);
            }
        }
        return cluster;
    }

    private boolean addIfNew(int a, int b, int c) {
        if (a == b || b == c || c == a) {
            return false;
        }
        int least = Math.min(a, Math.min(b, c));
        int greatest = Math.max(a, Math.max(b, c));
        int known = distinctTriangles.size();
        if (distinctTriangles.numberOf(combine(least, a ^ b ^ c ^ least ^ greatest, greatest)) < known) {
            return false;
        }
        corners.add(a);
        corners.add(b);
        corners.add(c);
        return true;
    }

    // Two triples could share a key, but so rarely, and to so little effect on the picture, that it is not checked.
    private static long combine(long a, long b, long c) {
        return (a * STIR + b) * STIR + c;
    }
}
