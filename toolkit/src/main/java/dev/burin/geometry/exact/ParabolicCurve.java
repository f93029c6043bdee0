package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector3dc;

/** A parabola: {@code focalLength * t * t} along X, and {@code 2 * focalLength * t} along Y. */
public final class ParabolicCurve extends Conic {
    private final double focalLength;

    private ParabolicCurve(CoordinateSystem position, double focalLength) {
        super(position);
        this.focalLength = Require.nonZero(focalLength, "focalLength");
    }

    public static ParabolicCurve of(CoordinateSystem position, double focalLength) {
        return new ParabolicCurve(position, focalLength);
    }

    public double focalLength() {
        return focalLength;
    }

    @Override
    public ParameterRange range() {
        return ParameterRange.ENDLESS;
    }

    @Override
    public Vector3dc point(double t) {
        return position.point(focalLength * t * t, 2 * focalLength * t, 0);
    }

    @Override
    public Vector3dc derivative(double t) {
        return position.direction(2 * focalLength * t, 2 * focalLength, 0);
    }

    @Override
    ExactCurve moved(Similarity move) {
        return of(position.movedInPlane(move), focalLength * move.scale());
    }

    @Override
    double[] samplesFor(Vector3dc point) {
        return spreadAboutZero(Math.sqrt(point.distance(position.origin) / Math.abs(focalLength)));
    }
}
