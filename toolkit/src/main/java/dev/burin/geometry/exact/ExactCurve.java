package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import java.util.Arrays;
import java.util.Optional;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/** A curve in space, as a function of one parameter. More kinds may come. */
public abstract class ExactCurve {
    static final int MAX_SAMPLES = 1 << 13;

    ExactCurve() {}

    public abstract ParameterRange range();

    public abstract Vector3dc point(double t);

    /** Returns the tangent, whose length is the curve's speed. */
    public abstract Vector3dc derivative(double t);

    /** Returns the parameter, within the range, at which the curve is nearest to a point. */
    public double parameterOf(Vector3dc point) {
        return NearestOnCurve.find(this, Require.point(point, "point"));
    }

    /** Returns the stretch between two parameters, which runs backwards if the second is the less. */
    public final TrimmedCurve trimmed(double from, double to) {
        return new TrimmedCurve(this, from, to);
    }

    /** Returns the curve moved by a matrix, or nothing if the matrix does not keep angles. */
    public final Optional<ExactCurve> transformed(Matrix4dc placement) {
        return Similarity.of(placement).map(this::moved);
    }

    abstract ExactCurve moved(Similarity move);

    /** Returns parameters from which to seek a point that is about as far from the curve's own origin as this one. */
    double[] samplesFor(Vector3dc point) {
        return range().samples(Math.min(MAX_SAMPLES, 13 + 3 * range().pieceCount()));
    }

    /** Returns values that thin out on both sides of zero, to well beyond a size. */
    static double[] spreadAboutZero(double size) {
        var values = new double[65];
        Arrays.setAll(values, i -> size * Math.sinh((i - 32) / 6.0) / 16);
        return values;
    }
}
