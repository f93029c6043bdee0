package dev.burin.select;

import dev.burin.engine.render.Projector;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A primitive in device space: a point, a line, or a convex polygon of up to four corners. Reusable. */
final class ScreenPolygon {
    final double[] xs = new double[4];
    final double[] ys = new double[4];
    final double[] zs = new double[4];
    int count;

    /** What {@link #project} reads. */
    final Vector3d[] inCamera = {new Vector3d(), new Vector3d(), new Vector3d()};

    private final Vector3d scratch = new Vector3d();

    void add(double x, double y, double z) {
        xs[count] = x;
        ys[count] = y;
        zs[count++] = z;
    }

    /** Becomes what the near plane leaves of so many corners in camera space. Tells whether that is anything. */
    boolean project(int cornerCount, Projector projector) {
        count = 0;
        for (int i = 0; i < cornerCount; i++) {
            Vector3dc from = inCamera[i];
            Vector3dc to = inCamera[i + 1 == cornerCount ? 0 : i + 1];
            boolean kept = projector.keeps(from);
            if (kept) {
                add(projector.toDevice(scratch.set(from)));
            }
            if (kept != projector.keeps(to) && (i == 0 || cornerCount > 2)) {
                add(projector.toDevice(projector.cut(kept ? from : to, scratch.set(kept ? to : from))));
            }
        }
        return count > 0;
    }

    private void add(Vector3d point) {
        add(point.x, point.y, point.z);
    }

    /** Counts the sides. A point has one, of no length. */
    int sideCount() {
        return count > 2 ? count : 1;
    }

    int next(int corner) {
        return corner + 1 == count ? 0 : corner + 1;
    }

    Vector3d pointOnSide(int side, double t, Vector3d spot) {
        int end = next(side);
        return spot.set(
                xs[side] + t * (xs[end] - xs[side]),
                ys[side] + t * (ys[end] - ys[side]),
                zs[side] + t * (zs[end] - zs[side]));
    }

    /** Moves a place on a line until it is some pixels from both ends, or else in the middle. */
    void keepFromEnds(Vector3d spot, double pixels) {
        double length = Vector2d.distance(xs[0], ys[0], xs[1], ys[1]);
        if (length > 1e-6) {
            double least = Math.min(0.5, pixels / length);
            double t = Vector2d.distance(xs[0], ys[0], spot.x, spot.y) / length;
            pointOnSide(0, Math.max(least, Math.min(1 - least, t)), spot);
        }
    }

    Vector3d middle(Vector3d spot) {
        spot.zero();
        for (int i = 0; i < count; i++) {
            spot.add(xs[i], ys[i], zs[i]);
        }
        return spot.div(count);
    }

    /** Tells whether a pixel is within the polygon, and if so puts that place in {@code spot}. */
    boolean covers(double x, double y, Vector3d spot) {
        for (int b = 1; b + 1 < count; b++) {
            int c = b + 1;
            double u = (xs[b] - x) * (ys[c] - y) - (ys[b] - y) * (xs[c] - x);
            double v = (xs[c] - x) * (ys[0] - y) - (ys[c] - y) * (xs[0] - x);
            double w = (xs[0] - x) * (ys[b] - y) - (ys[0] - y) * (xs[b] - x);
            double sum = u + v + w;
            if (sum != 0 && u * sum >= 0 && v * sum >= 0 && w * sum >= 0) {
                spot.set(x, y, (u * zs[0] + v * zs[b] + w * zs[c]) / sum);
                return true;
            }
        }
        return false;
    }

    /** Returns the distance from a pixel, and puts the nearest place in {@code spot}. */
    double distanceFrom(double x, double y, Vector3d spot) {
        if (covers(x, y, spot)) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < sideCount(); side++) {
            double dx = xs[next(side)] - xs[side];
            double dy = ys[next(side)] - ys[side];
            double lengthSquared = dx * dx + dy * dy;
            // Of a side that is seen end on, the front end is what shows.
            double t = lengthSquared < 1e-12
                    ? (zs[side] >= zs[next(side)] ? 0 : 1)
                    : Math.max(0, Math.min(1, ((x - xs[side]) * dx + (y - ys[side]) * dy) / lengthSquared));
            double distance = Vector2d.distance(x, y, xs[side] + t * dx, ys[side] + t * dy);
            if (distance < least) {
                least = distance;
                pointOnSide(side, t, spot);
            }
        }
        return least;
    }
}
