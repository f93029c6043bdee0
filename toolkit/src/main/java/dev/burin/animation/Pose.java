package dev.burin.animation;

import dev.burin.geometry.internal.check.Require;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A placement in the parts that blend well: it stretches about a pivot, turns about that, and carries it somewhere. */
record Pose(Matrix4dc matrix, Vector3dc pivot, Quaterniondc turn, Matrix3dc stretch) {
    // Each step halves a scale that is far from 1, and then doubles the digits.
    private static final int MAX_STEPS = 200;

    static Pose of(Matrix4dc placement, Vector3dc pivot) {
        Matrix4d matrix = Require.placement(placement, "a keyframe");
        Matrix3d linear = matrix.get3x3(new Matrix3d());
        // Newton's method for the nearest rotation. A mirroring stays with the stretch.
        Matrix3d rotation = new Matrix3d(linear).scale(1 / Math.cbrt(linear.determinant()));
        var last = new Matrix3d().zero();
        for (int step = 0; step < MAX_STEPS && !rotation.equals(last, 1e-15); step++) {
            last.set(rotation);
            rotation.lerp(last.invert(new Matrix3d()).transpose(), 0.5);
        }
        Quaterniond turn = new Quaterniond().setFromNormalized(rotation).normalize();
        return new Pose(matrix, pivot, turn, rotation.transpose().mul(linear));
    }

    Pose towards(Pose other, double fraction) {
        Vector3d place = matrix.transformPosition(pivot, new Vector3d())
                .lerp(other.matrix.transformPosition(pivot, new Vector3d()), fraction);
        Quaterniond turned = turn.slerp(other.turn, fraction, new Quaterniond()).normalize();
        Matrix3d stretched = stretch.lerp(other.stretch, fraction, new Matrix3d());
        Matrix4d blended = new Matrix4d(new Matrix3d().rotation(turned).mul(stretched));
        blended.setTranslation(place.sub(blended.transformDirection(pivot, new Vector3d())));
        return new Pose(blended, pivot, turned, stretched);
    }
}
