package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A cone that widens along its axis, from its apex on. V is the distance along that axis from the origin. */
public final class ConicalSurface extends ElementarySurface {
    private final double radius;
    private final double halfAngle;
    private final double sine;
    private final double cosine;
    private final ParameterRange vRange;

    private ConicalSurface(CoordinateSystem position, double radius, double halfAngle) {
        super(position);
        Require.that(Require.finite(radius, "radius") >= 0, "radius must not be negative");
        Require.that(halfAngle > 0 && halfAngle < 90, "halfAngle must be between 0 and 90 degrees");
        this.radius = radius;
        this.halfAngle = halfAngle;
        sine = Math.sin(Math.toRadians(halfAngle));
        cosine = Math.cos(Math.toRadians(halfAngle));
        vRange = ParameterRange.of(-radius * cosine / sine, Double.POSITIVE_INFINITY);
    }

    /** Returns the cone with a radius at the origin, and an angle in degrees between its axis and its side. */
    public static ConicalSurface of(CoordinateSystem position, double radius, double halfAngle) {
        return new ConicalSurface(position, radius, halfAngle);
    }

    /** Returns the radius at the origin. */
    public double radius() {
        return radius;
    }

    /** Returns the angle in degrees between the axis and the side. */
    public double halfAngle() {
        return halfAngle;
    }

    @Override
    public ParameterRange vRange() {
        return vRange;
    }

    @Override
    public Vector3dc point(double u, double v) {
        return position.polar(radius + v * sine / cosine, u, v).add(position.origin);
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return position.polar(cosine, u, -sine);
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        Vector3d at = position.cylindrical(point);
        return reduced(at.y, ((at.x - radius) * sine + at.z * cosine) * cosine);
    }

    @Override
    ExactSurface moved(Similarity move) {
        return of(position.moved(move), radius * move.scale(), halfAngle);
    }
}
