package dev.burin.measure.internal;

import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The circle that best fits some points. */
public record CircleFit(Vector3dc center, Vector3dc normal, double radius) {
    /** How far from a circle its points may be, as a fraction of its radius. It allows for files with few digits. */
    public static final double TOLERANCE = 2e-3;

    /** Fits by least squares, unless the points are on one line. Three points fit exactly. */
    public static Optional<CircleFit> of(List<Vector3dc> points) {
        return PointGeometry.normal(points).map(normal -> inPlane(points, normal));
    }

    private static CircleFit inPlane(List<Vector3dc> points, Vector3dc normal) {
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
        return new CircleFit(mean.fma(a, u).fma(b, v), normal, Math.sqrt(a * a + b * b + (xx + yy) / points.size()));
    }

    /** Returns how far a point is from the circle, as a fraction of the radius. */
    public double error(Vector3dc point) {
        Vector3d out = point.sub(center, new Vector3d());
        double height = out.dot(normal);
        return Vector2d.length(height, out.fma(-height, normal).length() - radius) / radius;
    }

    public boolean fits(List<Vector3dc> points, double tolerance) {
        return points.stream().allMatch(point -> error(point) <= tolerance);
    }
}
