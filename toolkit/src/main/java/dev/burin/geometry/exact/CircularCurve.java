package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector3dc;

/** A circle. Its parameter is the angle from X towards Y. */
public final class CircularCurve extends Conic {
    private final double radius;

    private CircularCurve(CoordinateSystem position, double radius) {
        super(position);
        this.radius = Require.length(radius, "radius");
    }

    public static CircularCurve of(CoordinateSystem position, double radius) {
        return new CircularCurve(position, radius);
    }

    public double radius() {
        return radius;
    }

    @Override
    public ParameterRange range() {
        return ParameterRange.FULL_TURN;
    }

    @Override
    public Vector3dc point(double t) {
        return position.polar(radius, t, 0).add(position.origin);
    }

    @Override
    public Vector3dc derivative(double t) {
        return position.direction(-radius * Math.sin(t), radius * Math.cos(t), 0);
    }

    @Override
    public double parameterOf(Vector3dc point) {
        return range().reduce(position.cylindrical(point).y);
    }

    @Override
    ExactCurve moved(Similarity move) {
        return of(position.movedInPlane(move), radius * move.scale());
    }
}
