package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A torus. V is the angle around the tube, from its outermost point towards Z. A tube that reaches the axis ends there,
 * which makes an apple; or a lemon if the major radius is negative, so that the tube's centre lies beyond the axis.
 */
public final class ToroidalSurface extends ElementarySurface {
    private final double majorRadius;
    private final double minorRadius;
    private final ParameterRange vRange;

    private ToroidalSurface(CoordinateSystem position, double majorRadius, double minorRadius) {
        super(position);
        this.majorRadius = Require.finite(majorRadius, "majorRadius");
        this.minorRadius = Require.length(minorRadius, "minorRadius");
        Require.that(majorRadius > -minorRadius, "majorRadius must be greater than -minorRadius");
        // A hole that is only rounding is none.
        double atAxis = Math.acos(Math.max(-1, -majorRadius / minorRadius));
        boolean ring = majorRadius > minorRadius * (1 + 1e-9);
        vRange = ring ? ParameterRange.FULL_TURN : ParameterRange.of(-atAxis, atAxis);
    }

    public static ToroidalSurface of(CoordinateSystem position, double majorRadius, double minorRadius) {
        return new ToroidalSurface(position, majorRadius, minorRadius);
    }

    /** Returns the distance from the axis to the tube's centre. */
    public double majorRadius() {
        return majorRadius;
    }

    /** Returns the tube's radius. */
    public double minorRadius() {
        return minorRadius;
    }

    @Override
    public ParameterRange vRange() {
        return vRange;
    }

    @Override
    public Vector3dc point(double u, double v) {
        return position.polar(majorRadius + minorRadius * Math.cos(v), u, minorRadius * Math.sin(v))
                .add(position.origin);
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return position.polar(Math.cos(v), u, Math.sin(v));
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        Vector3d at = position.cylindrical(point);
        return reduced(at.y, Math.atan2(at.z, at.x - majorRadius));
    }

    @Override
    ExactSurface moved(Similarity move) {
        return of(position.moved(move), majorRadius * move.scale(), minorRadius * move.scale());
    }
}
