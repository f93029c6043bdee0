package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import java.util.List;
import org.joml.Vector3dc;

/** A B-spline curve, rational or not. It is periodic if its ends meet. */
public final class BSplineCurve extends ExactCurve {
    private final KnotVector knots;
    private final ControlPoints points;
    private final ParameterRange range;

    private BSplineCurve(KnotVector knots, ControlPoints points) {
        this.knots = knots;
        this.points = points;
        range = Closure.of(knots.range, List.of(t -> ControlPoints.point(sums(t, false))));
    }

    /**
     * Returns a curve of degree 1 to 32.
     *
     * @param knots each as often as it repeats: {@code degree + 1} more than there are points
     */
    public static BSplineCurve of(
            int degree, List<? extends Vector3dc> controlPoints, double[] weights, double[] knots) {
        int needed = controlPoints.size() + degree + 1;
        Require.that(knots.length == needed, "knots must have " + needed + " entries");
        return new BSplineCurve(new KnotVector(degree, knots), new ControlPoints(controlPoints, weights));
    }

    public int degree() {
        return knots.degree;
    }

    public List<Vector3dc> controlPoints() {
        return points.points();
    }

    public double[] weights() {
        return points.weights();
    }

    public double[] knots() {
        return knots.toArray();
    }

    @Override
    public ParameterRange range() {
        return range;
    }

    @Override
    public Vector3dc point(double t) {
        return ControlPoints.point(sums(range.reduce(t), false));
    }

    @Override
    public Vector3dc derivative(double t) {
        double[] sums = sums(range.reduce(t), true);
        return ControlPoints.derivative(sums, 4, ControlPoints.point(sums));
    }

    private double[] sums(double t, boolean withDerivative) {
        int first = knots.firstPoint(t);
        int order = knots.degree + 1;
        double[] shares = knots.basis(first, t);
        var sums = new double[8];
        points.accumulate(first, order, shares, 0, 1, sums, 0);
        if (withDerivative) {
            points.accumulate(first, order, shares, order, 1, sums, 4);
        }
        return sums;
    }

    @Override
    double[] samplesFor(Vector3dc point) {
        return knots.pointCount < 10 ? range.samples(16) : knots.samples(MAX_SAMPLES);
    }

    @Override
    ExactCurve moved(Similarity move) {
        return of(degree(), controlPoints().stream().map(move::point).toList(), weights(), knots());
    }
}
