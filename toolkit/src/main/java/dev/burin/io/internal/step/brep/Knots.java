package dev.burin.io.internal.step.brep;

import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepException;
import dev.burin.io.internal.step.text.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Expands a B-spline's knots, which are stated with their multiplicities or implied by its type. */
final class Knots {
    private static final int MAX_DEGREE = 32;

    private Knots() {}

    /**
     * Returns one parameter's knots, each as often as it repeats.
     *
     * @param stated the attributes that hold multiplicities for each parameter, and then values for each; or null
     */
    static double[] of(Entity spline, int degree, int pointCount, @Nullable Values stated, int parameter) {
        if (degree < 1 || degree >= pointCount || degree > MAX_DEGREE) {
            throw new StepException("#" + spline.id() + ": a B-spline of " + pointCount
                    + " control points cannot have degree " + degree);
        }
        var knots = new double[pointCount + degree + 1];
        if (stated != null) {
            int[] multiplicities = stated.integers(parameter);
            expand(spline, multiplicities, stated.reals(parameter + stated.size() / 2), knots);
        } else if (spline.isAny("QUASI_UNIFORM_CURVE") || spline.isAny("QUASI_UNIFORM_SURFACE")) {
            Arrays.setAll(knots, i -> Math.max(0, Math.min(pointCount - degree, i - degree)));
        } else if (spline.is("UNIFORM_CURVE") || spline.is("UNIFORM_SURFACE")) {
            Arrays.setAll(knots, i -> i - degree);
        } else {
            // Bezier pieces, end to end.
            Arrays.setAll(knots, i -> Math.min((pointCount - 1) / degree, Math.max(0, i - 1) / degree));
        }
        return knots;
    }

    private static void expand(Entity spline, int[] multiplicities, double[] values, double[] knots) {
        long total = 0;
        for (int multiplicity : multiplicities) {
            total += Math.abs((long) multiplicity);
        }
        if (total > 2L * knots.length) {
            throw new StepException(
                    "#" + spline.id() + ": it has " + total + " knots, where its points need " + knots.length);
        }
        if (total != knots.length || values.length != multiplicities.length) {
            throw new IllegalArgumentException("the knots of #" + spline.id() + " do not match its control points");
        }
        int at = 0;
        for (int i = 0; i < values.length; i++) {
            Arrays.fill(knots, at, at + Math.abs(multiplicities[i]), values[i]);
            at += Math.abs(multiplicities[i]);
        }
    }

    static double[] unitWeights(int count) {
        var weights = new double[count];
        Arrays.fill(weights, 1);
        return weights;
    }
}
