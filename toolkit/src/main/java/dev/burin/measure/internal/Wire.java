package dev.burin.measure.internal;

import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.Conic;
import dev.burin.geometry.exact.LinearCurve;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.points.PointGeometry;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** An edge in its part's space: its points, and the exact curve if there is one, from 0 to 1. Immutable. */
public final class Wire {
    private static final int MIN_CIRCLE_POINTS = 5;
    private static final int MIN_SAMPLES = 8;
    private static final int BISECTIONS = 50;
    // Gauss-Legendre with three points, on so many steps of each smooth piece.
    private static final double GAUSS_OFFSET = Math.sqrt(0.15);
    private static final int LENGTH_STEPS = 48;

    private final List<Vector3dc> points;
    private final @Nullable TrimmedCurve curve;
    private final OptionalInt id;

    private Wire(List<Vector3dc> points, @Nullable TrimmedCurve curve) {
        this(points, curve, OptionalInt.empty());
    }

    private Wire(List<Vector3dc> points, @Nullable TrimmedCurve curve, OptionalInt id) {
        this.id = id;
        this.points = points;
        this.curve = curve;
    }

    static Wire approximate(List<Vector3dc> points) {
        return new Wire(points, null);
    }

    static Wire line(Vector3dc from, Vector3dc to) {
        return from.distance(to) == 0
                ? approximate(List.of(from, to))
                : new Wire(
                        List.of(from, to),
                        LinearCurve.of(from, to.sub(from, new Vector3d())).trimmed(0, from.distance(to)));
    }

    /** Returns the wire of a curve, in about so many pieces. A spline that is a line or an arc is known as one. */
    static Wire along(TrimmedCurve curve, int pieces) {
        if (curve.basis() instanceof LinearCurve) {
            return new Wire(List.of(curve.point(0), curve.point(1)), curve);
        }
        int count = Math.max(MIN_SAMPLES, pieces);
        List<Vector3dc> samples = IntStream.rangeClosed(0, count)
                .mapToObj(i -> curve.point((double) i / count))
                .toList();
        Wire simple = curve.basis() instanceof Conic ? approximate(samples) : through(samples);
        return simple.isExact() ? simple : new Wire(samples, curve);
    }

    /** Returns the line or arc on which some exact points all lie, or else their polyline. */
    static Wire through(List<Vector3dc> points) {
        int last = points.size() - 1;
        if (PointGeometry.normal(points).isEmpty()) {
            return line(points.get(0), points.get(last));
        }
        return PointGeometry.circle(List.of(points.get(0), points.get(last / 3), points.get(2 * last / 3)))
                .filter(circle -> points.size() >= MIN_CIRCLE_POINTS)
                .filter(circle -> PointGeometry.areOn(circle, points, Datum.TOLERANCE))
                .map(circle -> arc(circle, points))
                .orElseGet(() -> approximate(points));
    }

    /** Returns the part of a circle that some points run along. */
    static Wire arc(CircularCurve circle, List<Vector3dc> points) {
        double from = circle.parameterOf(points.get(0));
        double to = from;
        for (Vector3dc point : points) {
            to += Math.IEEEremainder(circle.parameterOf(point) - to, 2 * Math.PI);
        }
        boolean whole = Math.abs(to - from) > 2 * Math.PI * (1 - Datum.TOLERANCE);
        return along(
                circle.trimmed(from, whole ? from + Math.copySign(2 * Math.PI, to - from) : to), points.size() - 1);
    }

    Wire withId(OptionalInt edge) {
        return new Wire(points, curve, edge);
    }

    /** Returns the id of the mesh's edge, if it is one. */
    public OptionalInt id() {
        return id;
    }

    public boolean isExact() {
        return curve != null;
    }

    public boolean isClosed() {
        return start().distance(end()) <= Datum.TOLERANCE * start().distance(points.get(points.size() / 2));
    }

    Optional<TrimmedCurve> curve() {
        return Optional.ofNullable(curve);
    }

    Optional<CircularCurve> circle() {
        return curve != null && curve.basis() instanceof CircularCurve circle ? Optional.of(circle) : Optional.empty();
    }

    List<Vector3dc> points() {
        return points;
    }

    Vector3dc start() {
        return points.get(0);
    }

    Vector3dc end() {
        return points.get(points.size() - 1);
    }

    Vector3dc point(double t) {
        return curve != null
                ? curve.point(t)
                : points.get(piece(t))
                        .lerp(points.get(piece(t) + 1), t * (points.size() - 1) - piece(t), new Vector3d());
    }

    /** Returns an arc's centre, or else the point halfway along. */
    Vector3dc middle() {
        return circle().map(circle -> circle.position().origin())
                .orElseGet(() -> curve != null
                        ? point(0.5)
                        : RoundCorners.of(points)
                                .map(RoundCorners::center)
                                .orElseGet(() -> PointGeometry.along(points, 0.5)));
    }

    Vector3dc tangent(double t) {
        return curve != null ? curve.derivative(t) : points.get(piece(t) + 1).sub(points.get(piece(t)), new Vector3d());
    }

    private int piece(double t) {
        return Math.min(points.size() - 2, (int) (t * (points.size() - 1)));
    }

    /** Returns a distance that the wire, under a matrix, comes no nearer to a point than. */
    double leastDistance(Matrix4dc matrix, Vector3dc point) {
        var from = new Vector3d();
        Vector3d to = matrix.transformPosition(start(), new Vector3d());
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            from.set(to);
            matrix.transformPosition(points.get(i), to);
            least = Math.min(least, Math.min(from.distance(point), to.distance(point)) - from.distance(to));
        }
        return least;
    }

    /** Returns the parameter at which the wire, under a matrix, is nearest to a point. */
    double nearest(Matrix4dc matrix, Vector3dc point) {
        int pieces = points.size() - 1;
        var from = new Vector3d();
        Vector3d to = matrix.transformPosition(start(), new Vector3d());
        double least = Double.POSITIVE_INFINITY;
        double found = 0;
        for (int i = 0; i < pieces; i++) {
            from.set(to);
            Vector3dc foot =
                    PointGeometry.nearestOnSegment(from, matrix.transformPosition(points.get(i + 1), to), point);
            if (foot.distance(point) < least) {
                least = foot.distance(point);
                found = (i + (from.equals(to) ? 0 : foot.distance(from) / from.distance(to))) / pieces;
            }
        }
        return curve == null || pieces == 1 ? found : refined(matrix, point, found);
    }

    private double refined(Matrix4dc matrix, Vector3dc point, double guess) {
        boolean closed = isClosed();
        double step = 1.0 / (points.size() - 1);
        double low = closed ? guess - step : Math.max(0, guess - step);
        double high = closed ? guess + step : Math.min(1, guess + step);
        double t = guess;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            t = closed ? middle - Math.floor(middle) : middle;
            Vector3d offset = matrix.transformPosition(point(t), new Vector3d()).sub(point);
            if (offset.dot(matrix.transformDirection(tangent(t), new Vector3d())) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return t;
    }

    double length(Matrix4dc matrix) {
        if (curve == null || points.size() == 2) {
            return PointGeometry.length(placed(matrix));
        }
        double[] joints = curve.range().breakpoints(0, 1);
        int steps = 4 + LENGTH_STEPS / (joints.length - 1);
        double sum = 0;
        for (int piece = 1; piece < joints.length; piece++) {
            double width = (joints[piece] - joints[piece - 1]) / steps;
            for (int step = 0; step < steps; step++) {
                for (int node = -1; node <= 1; node++) {
                    double t = joints[piece - 1] + (step + 0.5 + node * GAUSS_OFFSET) * width;
                    double speed = matrix.transformDirection(tangent(t), new Vector3d())
                            .length();
                    sum += speed * width * (node == 0 ? 8 : 5) / 18;
                }
            }
        }
        return sum;
    }

    List<Vector3dc> placed(Matrix4dc matrix) {
        return points.stream()
                .<Vector3dc>map(point -> matrix.transformPosition(point, new Vector3d()))
                .toList();
    }

    /** Returns which of some wires is nearest to a point under a matrix, or -1 if there are none. */
    static int nearestOf(List<Wire> wires, Matrix4dc matrix, Vector3dc point) {
        double[] bounds = wires.stream()
                .mapToDouble(wire -> wire.leastDistance(matrix, point))
                .toArray();
        int nearest = IntStream.range(0, bounds.length)
                .reduce((a, b) -> bounds[b] < bounds[a] ? b : a)
                .orElse(-1);
        double least = nearest < 0 ? 0 : wires.get(nearest).foot(matrix, point).distance(point);
        for (int i = 0; i < bounds.length; i++) {
            double distance =
                    bounds[i] < least ? wires.get(i).foot(matrix, point).distance(point) : least;
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    /** Returns the wire's point, under a matrix, that is nearest to another. */
    Vector3dc foot(Matrix4dc matrix, Vector3dc point) {
        return matrix.transformPosition(point(nearest(matrix, point)), new Vector3d());
    }
}
