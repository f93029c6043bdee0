package dev.burin.geometry;

import dev.burin.geometry.exact.BSplineCurve;
import dev.burin.geometry.internal.check.Require;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A non-uniform rational B-spline. */
public final class NurbsCurve extends Curve {
    // How far a chord may stray, as a fraction of the control points' extent.
    private static final double TOLERANCE = 1e-4;
    private static final int MAX_HALVINGS = 8;

    private final BSplineCurve curve;
    private final Polyline polyline;

    NurbsCurve(int degree, List<? extends Vector3dc> controlPoints, double[] weights, double[] knots) {
        Require.points(controlPoints, "controlPoints");
        curve = BSplineCurve.of(degree, controlPoints, weights, knots);
        polyline = sample();
    }

    public int degree() {
        return curve.degree();
    }

    public List<Vector3dc> controlPoints() {
        return curve.controlPoints();
    }

    public double[] weights() {
        return curve.weights();
    }

    public double[] knots() {
        return curve.knots();
    }

    @Override
    public Polyline polyline() {
        return polyline;
    }

    private Polyline sample() {
        Bounds extent = controlPoints().stream().map(p -> Bounds.of(p, p)).reduce(Bounds.EMPTY, Bounds::union);
        double[] joints =
                curve.range().breakpoints(curve.range().min(), curve.range().max());
        List<Vector3dc> points = new ArrayList<>(List.of(curve.point(joints[0])));
        for (int span = 1; span < joints.length; span++) {
            double step = (joints[span] - joints[span - 1]) / degree();
            // A span of this degree can wiggle so often between two points that lie on its chord.
            for (int left = degree() - 1; left >= 0; left--) {
                double to = joints[span] - left * step;
                refine(to - step, to, TOLERANCE * extent.diagonal(), 0, points);
            }
        }
        return Shapes.polyline(points);
    }

    private void refine(double from, double to, double tolerance, int depth, List<Vector3dc> points) {
        Vector3dc end = curve.point(to);
        double middle = (from + to) / 2;
        if (depth < MAX_HALVINGS
                && curve.point(from).lerp(end, 0.5, new Vector3d()).distance(curve.point(middle)) > tolerance) {
            refine(from, middle, tolerance, depth + 1, points);
            refine(middle, to, tolerance, depth + 1, points);
        } else {
            points.add(end);
        }
    }
}
