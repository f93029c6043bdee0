package dev.burin.printing.drafting.internal.part;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An endless line with a unit direction, such as a cylinder's axis. */
public record Line(Vector3dc origin, Vector3dc direction) {
    /** The sine of the angle within which directions are the same. It admits a small face fitted to floats. */
    public static final double PARALLEL = 1e-3;

    public static boolean areParallel(Vector3dc one, Vector3dc other) {
        return one.cross(other, new Vector3d()).length() < PARALLEL;
    }

    public static boolean areSquare(Vector3dc one, Vector3dc other) {
        return Math.abs(one.dot(other)) < PARALLEL;
    }

    /** Returns the line's nearest point to another. */
    public Vector3d foot(Vector3dc point) {
        return new Vector3d(origin).fma(point.sub(origin, new Vector3d()).dot(direction), direction);
    }

    /** Returns the step from the line out to a point. */
    public Vector3d outTo(Vector3dc point) {
        return foot(point).negate().add(point);
    }

    public double distanceTo(Vector3dc point) {
        return outTo(point).length();
    }

    public boolean coincides(Line other, double tolerance) {
        return areParallel(direction, other.direction) && distanceTo(other.origin) <= tolerance;
    }
}
