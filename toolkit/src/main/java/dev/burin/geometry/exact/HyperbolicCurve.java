package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector3dc;

/** One branch of a hyperbola: {@code xRadius * cosh(t)} along X, and {@code yRadius * sinh(t)} along Y. */
public final class HyperbolicCurve extends Conic {
    private final double xRadius;
    private final double yRadius;

    private HyperbolicCurve(CoordinateSystem position, double xRadius, double yRadius) {
        super(position);
        this.xRadius = Require.length(xRadius, "xRadius");
        this.yRadius = Require.length(yRadius, "yRadius");
    }

    public static HyperbolicCurve of(CoordinateSystem position, double xRadius, double yRadius) {
        return new HyperbolicCurve(position, xRadius, yRadius);
    }

    public double xRadius() {
        return xRadius;
    }

    public double yRadius() {
        return yRadius;
    }

    @Override
    public ParameterRange range() {
        return ParameterRange.ENDLESS;
    }

    @Override
    public Vector3dc point(double t) {
        return position.point(xRadius * Math.cosh(t), yRadius * Math.sinh(t), 0);
    }

    @Override
    public Vector3dc derivative(double t) {
        return position.direction(xRadius * Math.sinh(t), yRadius * Math.cosh(t), 0);
    }

    @Override
    ExactCurve moved(Similarity move) {
        return of(position.movedInPlane(move), xRadius * move.scale(), yRadius * move.scale());
    }

    @Override
    double[] samplesFor(Vector3dc point) {
        return spreadAboutZero(Math.log(2 + point.distance(position.origin) / Math.min(xRadius, yRadius)) / 2);
    }
}
