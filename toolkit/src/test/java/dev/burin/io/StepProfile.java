package dev.burin.io;

import static dev.burin.io.StepText.X;
import static dev.burin.io.StepText.Z;
import static dev.burin.io.StepText.at;
import static dev.burin.io.StepText.typed;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A stretch of a curve in the XY plane: how a file says it, and its own formula from 0 to 1. */
record StepProfile(Function<StepText, String> writer, DoubleFunction<Vector3dc> formula) {
    private static final int SAMPLES = 600;

    static StepProfile line(double x0, double y0, double x1, double y1) {
        return new StepProfile(
                step -> step.line(at(x0, y0, 0), at(x1, y1, 0)), t -> at(x0 + t * (x1 - x0), y0 + t * (y1 - y0), 0));
    }

    /** Returns an arc about a point of the X axis, between two angles. */
    static StepProfile arc(double x, double radius, double from, double to) {
        return new StepProfile(
                step -> step.item("CIRCLE", step.placement(at(x, 0, 0), at(0, 0, to - from), X), radius),
                ellipse(x, radius, radius, from, to).formula);
    }

    static StepProfile ellipse(double x, double a, double b, double from, double to) {
        return new StepProfile(
                step -> step.item("ELLIPSE", step.placement(at(x, 0, 0), Z, X), a, b),
                t -> at(x + a * Math.cos(from + t * (to - from)), b * Math.sin(from + t * (to - from)), 0));
    }

    /** Returns a rational Bezier curve, as a complex entity. */
    static StepProfile rational(List<Vector3dc> points, List<Double> weights) {
        int order = points.size();
        return new StepProfile(
                step -> step.complex(
                        "BOUNDED_CURVE()",
                        typed("B_SPLINE_CURVE", order - 1, step.points(points), ".UNSPECIFIED.", false, false),
                        typed("B_SPLINE_CURVE_WITH_KNOTS", List.of(order, order), "(2.,5.)", ".UNSPECIFIED."),
                        "CURVE() GEOMETRIC_REPRESENTATION_ITEM()",
                        typed("RATIONAL_B_SPLINE_CURVE", weights),
                        "REPRESENTATION_ITEM('')"),
                t -> bernstein(points, weights, t));
    }

    static Vector3dc bernstein(List<Vector3dc> points, List<Double> weights, double t) {
        var sum = new Vector3d();
        double total = 0;
        double binomial = 1;
        for (int i = 0, degree = points.size() - 1; i <= degree; i++) {
            double share = weights.get(i) * binomial * Math.pow(t, i) * Math.pow(1 - t, degree - i);
            sum.fma(share, points.get(i));
            total += share;
            binomial *= (degree - i) / (i + 1.0);
        }
        return sum.div(total);
    }

    /** Returns the same stretch, said another way. */
    StepProfile writtenAs(Function<StepText, String> other) {
        return new StepProfile(other, formula);
    }

    String write(StepText step) {
        return writer.apply(step);
    }

    Vector3dc start() {
        return formula.apply(0);
    }

    Vector3dc end() {
        return formula.apply(1);
    }

    StepText.Use edge(StepText step) {
        return step.edge(write(step), start(), end());
    }

    /** Returns points so close together that their chords stand for the curve. */
    List<Vector3dc> samples() {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> formula.apply((double) i / SAMPLES))
                .toList();
    }
}
