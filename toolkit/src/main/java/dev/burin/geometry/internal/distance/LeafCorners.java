package dev.burin.geometry.internal.distance;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The corners of the elements in one leaf, in the space of a search. Not thread-safe. */
final class LeafCorners {
    /** How many corners each element has. */
    final int width;

    final Vector3d middle = new Vector3d();
    int size;
    private final Packed packed;
    private final Matrix4dc matrix;
    private Vector3d[] corners = {};
    private int node = -1;

    LeafCorners(Packed packed, Matrix4dc matrix) {
        this.packed = packed;
        this.matrix = matrix;
        width = packed instanceof PackedMesh ? 3 : packed instanceof PackedLines ? 2 : 1;
    }

    void load(int leaf) {
        if (leaf == node) {
            return;
        }
        node = leaf;
        Bvh bvh = packed.bvh();
        size = bvh.size(leaf);
        if (corners.length < size * width) {
            corners = Stream.generate(Vector3d::new).limit((long) size * width).toArray(Vector3d[]::new);
        }
        middle.zero();
        for (int i = 0; i < size * width; i++) {
            int vertex = vertexOf(bvh.order()[bvh.start(leaf) + i / width], i % width);
            middle.add(matrix.transformPosition(packed.vertices().offset(vertex, corners[i])));
        }
        middle.div(size * width);
    }

    /** Returns a corner of an element. The one after the last is the first again. */
    Vector3dc corner(int element, int corner) {
        return corners[width * element + (corner == width ? 0 : corner)];
    }

    /** Returns how far a run of elements reaches in a direction. */
    double extent(int first, int end, double x, double y, double z) {
        double furthest = Double.NEGATIVE_INFINITY;
        for (int i = width * first; i < width * end; i++) {
            double along = corners[i].x * x + corners[i].y * y + corners[i].z * z;
            furthest = along > furthest ? along : furthest;
        }
        return furthest;
    }

    private int vertexOf(int element, int corner) {
        if (packed instanceof PackedMesh mesh) {
            return mesh.corners()[3 * element + corner];
        }
        return packed instanceof PackedLines lines && lines.continuesAt(element) ? element + corner : element;
    }
}
