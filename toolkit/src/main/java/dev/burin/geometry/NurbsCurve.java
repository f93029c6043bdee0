package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** A non-uniform rational B-spline. */
public final class NurbsCurve extends Curve {
    private static final int GREATEST_DEGREE = 32;
    // How far a chord may stray, as a fraction of the control points' extent.
    private static final double TOLERANCE = 1e-4;
    private static final int MAX_HALVINGS = 8;

    private final int degree;
    private final double[] controlPoints;
    private final double[] weights;
    private final double[] knots;
    private final Polyline polyline;

    NurbsCurve(int degree, List<? extends Vector3dc> controlPoints, double[] weights, double[] knots) {
        int count = controlPoints.size();
        Require.that(degree >= 1 && degree <= GREATEST_DEGREE, "degree must be from 1 to " + GREATEST_DEGREE);
        Require.that(count > degree, "controlPoints must outnumber the degree");
        Require.that(weights.length == count, "weights must have one entry for each control point");
        Require.that(knots.length == count + degree + 1, "knots must have " + (count + degree + 1) + " entries");
        this.degree = degree;
        this.controlPoints = Require.points(controlPoints, "controlPoints");
        this.weights = weights.clone();
        this.knots = Require.tuples(knots, 1, "knots").clone();
        Arrays.stream(weights).forEach(weight -> Require.positive(weight, "each of weights"));
        for (int i = 1; i < knots.length; i++) {
            Require.that(knots[i] >= knots[i - 1], "knots must not go down");
        }
        Require.that(knots[count] > knots[degree], "knots must leave the curve a range of parameters");
        polyline = sample();
    }

    public int degree() {
        return degree;
    }

    public List<Vector3dc> controlPoints() {
        return Shapes.unpack(controlPoints);
    }

    public double[] weights() {
        return weights.clone();
    }

    public double[] knots() {
        return knots.clone();
    }

    @Override
    public Polyline polyline() {
        return polyline;
    }

    private Polyline sample() {
        Bounds extent = controlPoints().stream().map(p -> Bounds.of(p, p)).reduce(Bounds.EMPTY, Bounds::union);
        var xyz = new DoubleList();
        for (int span = degree; span < weights.length; span++) {
            double length = knots[span + 1] - knots[span];
            // A span of this degree can wiggle so often between two points that lie on its chord.
            for (int piece = 0; length > 0 && piece < degree; piece++) {
                double from = knots[span] + length * piece / degree;
                if (xyz.size() == 0) {
                    Vector3d first = pointAt(span, from);
                    xyz.add(first.x, first.y, first.z);
                }
                refine(span, from, from + length / degree, TOLERANCE * extent.diagonal(), 0, xyz);
            }
        }
        return new Polyline(List.of(xyz.toArray()));
    }

    private void refine(int span, double from, double to, double tolerance, int depth, DoubleList xyz) {
        Vector3d end = pointAt(span, to);
        double middle = (from + to) / 2;
        if (depth < MAX_HALVINGS && pointAt(span, from).add(end).mul(0.5).distance(pointAt(span, middle)) > tolerance) {
            refine(span, from, middle, tolerance, depth + 1, xyz);
            refine(span, middle, to, tolerance, depth + 1, xyz);
        } else {
            xyz.add(end.x, end.y, end.z);
        }
    }

    // De Boor's algorithm, on homogeneous points.
    private Vector3d pointAt(int span, double t) {
        var points = new Vector4d[degree + 1];
        for (int i = 0; i <= degree; i++) {
            int at = span - degree + i;
            points[i] = new Vector4d(controlPoints[3 * at], controlPoints[3 * at + 1], controlPoints[3 * at + 2], 1)
                    .mul(weights[at]);
        }
        for (int level = 1; level <= degree; level++) {
            for (int i = degree; i >= level; i--) {
                double low = knots[span - degree + i];
                points[i].lerp(points[i - 1], 1 - (t - low) / (knots[span + i - level + 1] - low));
            }
        }
        Vector4d point = points[degree];
        return new Vector3d(point.x, point.y, point.z).div(point.w);
    }
}
