package dev.burin.geometry.internal.distance;

import dev.burin.geometry.internal.bvh.Bvh;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** A hierarchy as it stands in the space of a search, where its boxes are parallelepipeds. */
final class PlacedTree {
    final Bvh bvh;
    final Matrix4dc matrix;

    PlacedTree(Bvh bvh, Matrix4dc matrix) {
        this.bvh = bvh;
        this.matrix = matrix;
    }

    /** Finds the middle and the half sides of the upright box around a node. */
    void enclose(int node, Vector3d middle, Vector3d half) {
        float[] boxes = bvh.boxes();
        int at = 6 * node;
        double x = ((double) boxes[at + 3] - boxes[at]) / 2;
        double y = ((double) boxes[at + 4] - boxes[at + 1]) / 2;
        double z = ((double) boxes[at + 5] - boxes[at + 2]) / 2;
        matrix.transformPosition(middle.set(boxes[at] + x, boxes[at + 1] + y, boxes[at + 2] + z));
        half.set(
                Math.abs(matrix.m00()) * x + Math.abs(matrix.m10()) * y + Math.abs(matrix.m20()) * z,
                Math.abs(matrix.m01()) * x + Math.abs(matrix.m11()) * y + Math.abs(matrix.m21()) * z,
                Math.abs(matrix.m02()) * x + Math.abs(matrix.m12()) * y + Math.abs(matrix.m22()) * z);
    }
}
