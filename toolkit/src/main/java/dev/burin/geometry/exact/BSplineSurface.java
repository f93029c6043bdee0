package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A B-spline surface, rational or not. It is periodic in a parameter whose ends meet. */
public final class BSplineSurface extends ExactSurface {
    private static final int MAX_SAMPLES = 1 << 14;

    private final KnotVector uKnots;
    private final KnotVector vKnots;
    private final ControlPoints points;
    private final ParameterRange uRange;
    private final ParameterRange vRange;
    private final SurfaceSolver solver = new SurfaceSolver(this, this::derivatives);

    private BSplineSurface(KnotVector uKnots, KnotVector vKnots, ControlPoints points) {
        this.uKnots = uKnots;
        this.vKnots = vKnots;
        this.points = points;
        List<DoubleFunction<Vector3dc>> alongU = new ArrayList<>();
        List<DoubleFunction<Vector3dc>> alongV = new ArrayList<>();
        for (double v : vKnots.range.samples(2)) {
            alongU.add(u -> ControlPoints.point(sums(u, v, false)));
        }
        for (double u : uKnots.range.samples(2)) {
            alongV.add(v -> ControlPoints.point(sums(u, v, false)));
        }
        uRange = Closure.of(uKnots.range, alongU);
        vRange = Closure.of(vKnots.range, alongV);
    }

    /**
     * Returns a surface of degrees 1 to 32. Each list of knots holds every one as often as it repeats.
     *
     * @param controlPoints a row along V for each place along U, row after row
     */
    public static BSplineSurface of(
            int uDegree,
            int vDegree,
            List<? extends Vector3dc> controlPoints,
            double[] weights,
            double[] uKnots,
            double[] vKnots) {
        var alongU = new KnotVector(uDegree, uKnots);
        var alongV = new KnotVector(vDegree, vKnots);
        long needed = (long) alongU.pointCount * alongV.pointCount;
        Require.that(controlPoints.size() == needed, "controlPoints must have " + needed + " entries for these knots");
        return new BSplineSurface(alongU, alongV, new ControlPoints(controlPoints, weights));
    }

    public int uDegree() {
        return uKnots.degree;
    }

    public int vDegree() {
        return vKnots.degree;
    }

    /** Returns a row along V for each place along U, row after row. */
    public List<Vector3dc> controlPoints() {
        return points.points();
    }

    public double[] weights() {
        return points.weights();
    }

    public double[] uKnots() {
        return uKnots.toArray();
    }

    public double[] vKnots() {
        return vKnots.toArray();
    }

    @Override
    public ParameterRange uRange() {
        return uRange;
    }

    @Override
    public ParameterRange vRange() {
        return vRange;
    }

    @Override
    public Vector3dc point(double u, double v) {
        return ControlPoints.point(sums(uRange.reduce(u), vRange.reduce(v), false));
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return solver.normal(uRange.reduce(u), vRange.reduce(v));
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        double[] vs = vKnots.samples(Math.max(128, MAX_SAMPLES / (2 * uKnots.pointCount)));
        var samples = new DoubleList();
        for (double u : uKnots.samples(MAX_SAMPLES / vs.length)) {
            for (double v : vs) {
                solver.addSample(samples, u, v);
            }
        }
        return solver.nearest(point, samples.toArray());
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point, Vector2dc near) {
        return solver.descend(point, near);
    }

    private SurfaceSolver.Derivatives derivatives(double u, double v) {
        double[] sums = sums(uRange.reduce(u), vRange.reduce(v), true);
        Vector3d point = ControlPoints.point(sums);
        return new SurfaceSolver.Derivatives(
                point, ControlPoints.derivative(sums, 4, point), ControlPoints.derivative(sums, 8, point));
    }

    /** Returns homogeneous sums for the point, and then for its derivatives by U and V. */
    private double[] sums(double u, double v, boolean withDerivatives) {
        int firstRow = uKnots.firstPoint(u);
        int firstColumn = vKnots.firstPoint(v);
        double[] uShares = uKnots.basis(firstRow, u);
        double[] vShares = vKnots.basis(firstColumn, v);
        int rows = uKnots.degree + 1;
        int columns = vKnots.degree + 1;
        var sums = new double[12];
        for (int row = 0; row < rows; row++) {
            int first = (firstRow + row) * vKnots.pointCount + firstColumn;
            points.accumulate(first, columns, vShares, 0, uShares[row], sums, 0);
            if (withDerivatives) {
                points.accumulate(first, columns, vShares, 0, uShares[rows + row], sums, 4);
                points.accumulate(first, columns, vShares, columns, uShares[row], sums, 8);
            }
        }
        return sums;
    }

    @Override
    ExactSurface moved(Similarity move) {
        List<Vector3d> moved = controlPoints().stream().map(move::point).toList();
        return of(uDegree(), vDegree(), moved, weights(), uKnots(), vKnots());
    }
}
