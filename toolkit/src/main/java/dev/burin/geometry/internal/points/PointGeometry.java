package dev.burin.geometry.internal.points;

import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.exact.CoordinateSystem;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.triangulation.Triangulator;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Tests on a few points in space, each with a tolerance that follows the points' own spread. */
public final class PointGeometry {
    // Picked points come from floats, so they are good to about this fraction of their spread.
    private static final double NOISE = 1e-6;
    private static final double FLATNESS = 1e-4;
    // And to this fraction of their distance from zero, once a camera's matrices have been at them.
    private static final double ROUNDING = 1e-13;

    private PointGeometry() {}

    /** Tells whether two points are one, but for rounding. */
    public static boolean coincide(Vector3dc one, Vector3dc other) {
        return one.distance(other) <= ROUNDING * one.length();
    }

    /** Returns the unit normal of a wide triangle among the points, unless they are all on one line. */
    public static Optional<Vector3d> normal(List<Vector3dc> points) {
        Vector3dc first = points.get(0);
        Vector3d longest = furthest(points).sub(first, new Vector3d());
        Vector3d normal = points.stream()
                .map(point -> longest.cross(point.sub(first, new Vector3d()), new Vector3d()))
                .max(Comparator.comparingDouble(Vector3d::lengthSquared))
                .orElseThrow();
        return normal.length() > tolerance(points, NOISE) * longest.length()
                ? Optional.of(normal.normalize())
                : Optional.empty();
    }

    public static boolean areInOnePlane(List<Vector3dc> points) {
        double tolerance = tolerance(points, FLATNESS);
        Vector3dc normal = normal(points).orElseGet(Vector3d::new);
        return points.stream()
                .allMatch(point ->
                        Math.abs(point.sub(points.get(0), new Vector3d()).dot(normal)) <= tolerance);
    }

    /** Returns the circle through three points, or by least squares the best for more, unless they are on one line. */
    public static Optional<CircularCurve> circle(List<Vector3dc> points) {
        return normal(points).map(normal -> circleInPlane(points, normal));
    }

    private static CircularCurve circleInPlane(List<Vector3dc> points, Vector3dc normal) {
        var mean = new Vector3d();
        points.forEach(point -> mean.add(point.sub(points.get(0), new Vector3d())));
        mean.div(points.size()).add(points.get(0));
        Vector3d u = new Vector3d()
                .setComponent(normal.minComponent(), 1)
                .cross(normal)
                .normalize();
        Vector3d v = normal.cross(u, new Vector3d());
        // About the mean, the equation x² + y² = 2ax + 2by + c is linear in the centre a, b and free of c.
        double xx = 0;
        double xy = 0;
        double yy = 0;
        var moment = new Vector2d();
        for (Vector3dc point : points) {
            double x = point.sub(mean, new Vector3d()).dot(u);
            double y = point.sub(mean, new Vector3d()).dot(v);
            xx += x * x;
            xy += x * y;
            yy += y * y;
            moment.add(x * (x * x + y * y) / 2, y * (x * x + y * y) / 2);
        }
        double a = (moment.x * yy - moment.y * xy) / (xx * yy - xy * xy);
        double b = (moment.y * xx - moment.x * xy) / (xx * yy - xy * xy);
        double radius = Math.sqrt(a * a + b * b + (xx + yy) / points.size());
        return CircularCurve.of(CoordinateSystem.of(mean.fma(a, u).fma(b, v), normal), radius);
    }

    /** Tells whether points are on a circle, to a fraction of its radius. */
    public static boolean areOn(CircularCurve circle, List<Vector3dc> points, double tolerance) {
        return points.stream()
                .allMatch(point ->
                        circle.point(circle.parameterOf(point)).distance(point) <= tolerance * circle.radius());
    }

    /** Returns twice the area of a closed outline, along its normal. */
    public static Vector3d areaVector(List<Vector3dc> outline) {
        return Triangulator.areaVector(Require.points(outline, "outline"), outline.size());
    }

    /** Tells whether a flat path crosses, touches or doubles back on itself. */
    public static boolean crossesItself(List<Vector3dc> points, boolean closed) {
        int count = points.size();
        int sides = closed ? count : count - 1;
        double tolerance = tolerance(points, NOISE);
        for (int side = 0; side < sides; side++) {
            Vector3dc from = points.get(side);
            Vector3dc to = points.get((side + 1) % count);
            for (int other = 0; other < count; other++) {
                Vector3dc point = points.get(other);
                boolean apart = other != side && other != (side + 1) % count;
                if (apart && nearestOnSegment(from, to, point).distance(point) <= tolerance) {
                    return true;
                }
                Vector3dc next = points.get((other + 1) % count);
                if (apart && other < sides && straddle(from, to, point, next) && straddle(point, next, from, to)) {
                    return true;
                }
            }
        }
        return false;
    }

    public static Vector3d nearestOnSegment(Vector3dc from, Vector3dc to, Vector3dc point) {
        Vector3d along = to.sub(from, new Vector3d());
        double t = point.sub(from, new Vector3d()).dot(along) / along.lengthSquared();
        return along.mul(t > 0 ? Math.min(t, 1) : 0).add(from);
    }

    /** Returns the point at a fraction of a path's length. */
    public static Vector3dc along(List<Vector3dc> path, double fraction) {
        double left = fraction * length(path);
        for (int i = 1; i < path.size(); i++) {
            double step = path.get(i).distance(path.get(i - 1));
            if (left < step) {
                return path.get(i - 1).lerp(path.get(i), left / step, new Vector3d());
            }
            left -= step;
        }
        return path.get(path.size() - 1);
    }

    public static double length(List<Vector3dc> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i).distance(path.get(i - 1)))
                .sum();
    }

    /** Tells whether two points are clearly on opposite sides of the line through two others. */
    private static boolean straddle(Vector3dc from, Vector3dc to, Vector3dc one, Vector3dc other) {
        Vector3d along = to.sub(from, new Vector3d());
        Vector3d oneSide = one.sub(from, new Vector3d()).cross(along);
        Vector3d otherSide = other.sub(from, new Vector3d()).cross(along);
        double least = NOISE * along.lengthSquared();
        return oneSide.dot(otherSide) < 0 && oneSide.length() > least && otherSide.length() > least;
    }

    private static double tolerance(List<Vector3dc> points, double fraction) {
        return fraction * furthest(points).distance(points.get(0))
                + ROUNDING * points.get(0).length();
    }

    private static Vector3dc furthest(List<Vector3dc> points) {
        return Collections.max(points, Comparator.comparingDouble(points.get(0)::distanceSquared));
    }
}
