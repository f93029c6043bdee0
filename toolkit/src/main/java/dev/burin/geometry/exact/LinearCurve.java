package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An endless straight line. Its parameter is the distance from its origin. */
public final class LinearCurve extends ExactCurve {
    private final Vector3dc origin;
    private final Vector3dc direction;

    private LinearCurve(Vector3dc origin, Vector3dc direction) {
        this.origin = Require.position(origin, "origin");
        this.direction = Require.direction(direction, "direction");
    }

    public static LinearCurve of(Vector3dc origin, Vector3dc direction) {
        return new LinearCurve(origin, direction);
    }

    public Vector3dc origin() {
        return new Vector3d(origin);
    }

    /** Returns the unit direction. */
    public Vector3dc direction() {
        return new Vector3d(direction);
    }

    @Override
    public ParameterRange range() {
        return ParameterRange.ENDLESS;
    }

    @Override
    public Vector3dc point(double t) {
        return origin.fma(t, direction, new Vector3d());
    }

    @Override
    public Vector3dc derivative(double t) {
        return direction();
    }

    @Override
    public double parameterOf(Vector3dc point) {
        return point.sub(origin, new Vector3d()).dot(direction);
    }

    @Override
    ExactCurve moved(Similarity move) {
        return of(move.point(origin), move.direction(direction));
    }

    @Override
    double[] samplesFor(Vector3dc point) {
        return spreadAboutZero(point.distance(origin));
    }
}
