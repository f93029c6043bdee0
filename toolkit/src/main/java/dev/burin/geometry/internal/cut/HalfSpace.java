package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.packed.Vertices;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What one plane keeps, in the space of the geometry that it cuts. Immutable. */
public final class HalfSpace {
    // A few rounding errors of a stored vertex, and of a placed one.
    private static final double FLOAT_ERROR = 0x1p-22;
    private static final double DOUBLE_ERROR = 0x1p-50;

    final Vector3dc normal;
    private final double offset;
    final double tolerance;

    /**
     * Takes a world plane, whose normal points at what is removed, into a local space.
     *
     * @param magnitude the largest coordinate of the local geometry
     */
    public HalfSpace(Vector3dc point, Vector3dc worldNormal, Matrix4dc worldFromLocal, double magnitude) {
        Vector3d local = worldFromLocal.get3x3(new Matrix3d()).transformTranspose(new Vector3d(worldNormal));
        double scale = local.length();
        Vector3d origin = worldFromLocal.getTranslation(new Vector3d());
        tolerance = FLOAT_ERROR * magnitude + DOUBLE_ERROR * (origin.length() + point.length()) / scale;
        offset = origin.sub(point).dot(worldNormal) / scale;
        normal = local.div(scale);
    }

    /** Returns how far a point is on the removed side: exactly 0 if it is within rounding of the plane. */
    double height(double x, double y, double z) {
        double height = exactHeight(x, y, z);
        return Math.abs(height) <= tolerance ? 0 : height;
    }

    double exactHeight(double x, double y, double z) {
        return normal.x() * x + normal.y() * y + normal.z() * z + offset;
    }

    double height(Vector3dc point) {
        return height(point.x(), point.y(), point.z());
    }

    double height(float[] xyz, int vertex) {
        return height(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    /** Tells whether any vertex is strictly on the removed side. */
    public boolean removesAny(Vertices vertices) {
        return reaches(vertices, 1);
    }

    /** Tells whether any vertex is strictly on the kept side. */
    public boolean keepsAny(Vertices vertices) {
        return reaches(vertices, -1);
    }

    private boolean reaches(Vertices vertices, int sign) {
        float[] box = vertices.box();
        double furthest = height(
                box[sign * normal.x() > 0 ? 3 : 0],
                box[sign * normal.y() > 0 ? 4 : 1],
                box[sign * normal.z() > 0 ? 5 : 2]);
        for (int vertex = 0; sign * furthest > 0 && vertex < vertices.count(); vertex++) {
            if (sign * height(vertices.xyz(), vertex) > 0) {
                return true;
            }
        }
        return false;
    }
}
