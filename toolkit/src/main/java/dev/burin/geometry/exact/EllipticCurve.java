package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector3dc;

/** An ellipse: {@code xRadius * cos(t)} along X, and {@code yRadius * sin(t)} along Y. */
public final class EllipticCurve extends Conic {
    private final double xRadius;
    private final double yRadius;

    private EllipticCurve(CoordinateSystem position, double xRadius, double yRadius) {
        super(position);
        this.xRadius = Require.length(xRadius, "xRadius");
        this.yRadius = Require.length(yRadius, "yRadius");
    }

    public static EllipticCurve of(CoordinateSystem position, double xRadius, double yRadius) {
        return new EllipticCurve(position, xRadius, yRadius);
    }

    public double xRadius() {
        return xRadius;
    }

    public double yRadius() {
        return yRadius;
    }

    @Override
    public ParameterRange range() {
        return ParameterRange.FULL_TURN;
    }

    @Override
    public Vector3dc point(double t) {
        return position.point(xRadius * Math.cos(t), yRadius * Math.sin(t), 0);
    }

    @Override
    public Vector3dc derivative(double t) {
        return position.direction(-xRadius * Math.sin(t), yRadius * Math.cos(t), 0);
    }

    @Override
    ExactCurve moved(Similarity move) {
        return of(position.movedInPlane(move), xRadius * move.scale(), yRadius * move.scale());
    }
}
