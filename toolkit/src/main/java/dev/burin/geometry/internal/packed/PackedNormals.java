package dev.burin.geometry.internal.packed;

import org.joml.Vector3d;

/** Unit vectors in 32 bits: folded onto an octahedron, with two signed 16-bit coordinates. Good to 0.004 degrees. */
public final class PackedNormals {
    private static final float SCALE = 32767;

    private PackedNormals() {}

    /** Packs a vector of any length. The zero vector becomes +Z. */
    public static int pack(double x, double y, double z) {
        double sum = Math.abs(x) + Math.abs(y) + Math.abs(z);
        if (!(sum > 0)) {
            return 0;
        }
        double u = x / sum;
        double v = y / sum;
        if (z < 0) {
            double folded = Math.copySign(1 - Math.abs(v), u);
            v = Math.copySign(1 - Math.abs(u), v);
            u = folded;
        }
        return ((int) Math.rint(u * SCALE) & 0xFFFF) | ((int) Math.rint(v * SCALE) << 16);
    }

    public static Vector3d unpack(int packed, Vector3d result) {
        return direction(packed, result).normalize();
    }

    /** Unpacks to a vector of any length. */
    public static Vector3d direction(int packed, Vector3d result) {
        double u = (short) packed * (1.0 / SCALE);
        double v = (packed >> 16) * (1.0 / SCALE);
        double z = 1 - Math.abs(u) - Math.abs(v);
        double fold = Math.max(0, -z);
        return result.set(u - Math.copySign(fold, u), v - Math.copySign(fold, v), z);
    }

    /** Returns X, Y and Z of each. */
    public static float[] unpackAll(int[] packed) {
        var normals = new float[3 * packed.length];
        var normal = new Vector3d();
        for (int i = 0; i < packed.length; i++) {
            unpack(packed[i], normal);
            normals[3 * i] = (float) normal.x;
            normals[3 * i + 1] = (float) normal.y;
            normals[3 * i + 2] = (float) normal.z;
        }
        return normals;
    }
}
