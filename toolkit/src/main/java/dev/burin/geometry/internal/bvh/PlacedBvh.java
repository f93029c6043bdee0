package dev.burin.geometry.internal.bvh;

import org.joml.Matrix4dc;

/** A hierarchy under an affine matrix, which takes it to the space where it is compared with another. */
public record PlacedBvh(Bvh bvh, Matrix4dc matrix) {
    /** Writes the upright box around a node: X, Y and Z of its middle, and then its half sizes. */
    void enclose(int node, double[] result, int at) {
        float[] boxes = bvh.boxes();
        int from = 6 * node;
        double hx = ((double) boxes[from + 3] - boxes[from]) / 2;
        double hy = ((double) boxes[from + 4] - boxes[from + 1]) / 2;
        double hz = ((double) boxes[from + 5] - boxes[from + 2]) / 2;
        double x = boxes[from] + hx;
        double y = boxes[from + 1] + hy;
        double z = boxes[from + 2] + hz;
        Matrix4dc m = matrix;
        result[at] = m.m00() * x + m.m10() * y + m.m20() * z + m.m30();
        result[at + 1] = m.m01() * x + m.m11() * y + m.m21() * z + m.m31();
        result[at + 2] = m.m02() * x + m.m12() * y + m.m22() * z + m.m32();
        result[at + 3] = Math.abs(m.m00()) * hx + Math.abs(m.m10()) * hy + Math.abs(m.m20()) * hz;
        result[at + 4] = Math.abs(m.m01()) * hx + Math.abs(m.m11()) * hy + Math.abs(m.m21()) * hz;
        result[at + 5] = Math.abs(m.m02()) * hx + Math.abs(m.m12()) * hy + Math.abs(m.m22()) * hz;
    }
}
