package dev.burin.feature;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A line through a point, along a unit direction. */
record Axis(Vector3dc origin, Vector3dc direction) {
    /** The sine of the greatest angle between directions that count as parallel. A short recognised bore needs it. */
    static final double PARALLEL = 2e-3;

    Vector3d point(double height) {
        return origin.fma(height, direction, new Vector3d());
    }

    double heightOf(Vector3dc point) {
        return point.sub(origin, new Vector3d()).dot(direction);
    }

    double distanceTo(Vector3dc point) {
        return point.sub(origin, new Vector3d()).cross(direction).length();
    }

    boolean isAlong(Vector3dc unit) {
        return direction.cross(unit, new Vector3d()).length() <= PARALLEL;
    }

    Axis transformed(Matrix4dc matrix) {
        return new Axis(
                matrix.transformPosition(origin, new Vector3d()),
                matrix.transformDirection(direction, new Vector3d()).normalize());
    }
}
