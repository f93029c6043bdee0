package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A transformation that keeps angles, so that a circle stays a circle. */
record Similarity(Matrix4dc matrix, double scale) {
    // Admits a rotation that has been through floats.
    private static final double TOLERANCE = 1e-6;

    static Optional<Similarity> of(Matrix4dc placement) {
        Matrix4d matrix = Require.placement(placement, "placement");
        double scale = Math.cbrt(Math.abs(matrix.determinant3x3()));
        Matrix3d turn = matrix.get3x3(new Matrix3d()).scale(1 / scale);
        boolean keepsAngles = turn.transpose(new Matrix3d()).mul(turn).equals(new Matrix3d(), TOLERANCE);
        return keepsAngles ? Optional.of(new Similarity(matrix, scale)) : Optional.empty();
    }

    Vector3d point(Vector3dc point) {
        return matrix.transformPosition(point, new Vector3d());
    }

    Vector3d direction(Vector3dc direction) {
        return matrix.transformDirection(direction, new Vector3d()).div(scale);
    }
}
