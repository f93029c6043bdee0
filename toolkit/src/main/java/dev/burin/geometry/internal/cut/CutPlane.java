package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.packed.Vertices;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A world plane whose unit normal points at what it removes. */
public record CutPlane(Vector3dc point, Vector3dc normal) {
    /** Returns what the plane keeps of packed geometry. */
    public HalfSpace within(Vertices vertices, Matrix4dc worldFromPacked) {
        return new HalfSpace(point, normal, worldFromPacked, vertices.magnitude());
    }

    /** Returns a rigid frame with Z along the normal, and X as near a world axis as can be, for hatching to follow. */
    public Matrix4d worldFromPlane() {
        Vector3d x = new Vector3d().setComponent(normal.minComponent(), 1);
        x.fma(-x.dot(normal), normal).normalize();
        return new Matrix4d(new Matrix3d(x, normal.cross(x, new Vector3d()), normal))
                .setTranslation(normal.mul(normal.dot(point), new Vector3d()))
                .determineProperties();
    }

    /** Tells whether another plane removes the same, but for rounding. */
    public boolean coincides(CutPlane other) {
        double apart = other.point.sub(point, new Vector3d()).dot(normal);
        return normal.distance(other.normal) < 1e-9
                && Math.abs(apart) <= 1e-9 * point.distance(other.point) + 1e-14 * point.length();
    }
}
