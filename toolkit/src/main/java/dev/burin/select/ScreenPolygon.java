package dev.burin.select;

import org.joml.Vector2d;
import org.joml.Vector3d;

/** A primitive as it appears, in pixels: a point, a line, or a convex polygon of up to four corners. Reusable. */
final class ScreenPolygon {
    final double[] xs = new double[4];
    final double[] ys = new double[4];
    final double[] zs = new double[4];
    int count;

    void add(double x, double y, double z) {
        xs[count] = x;
        ys[count] = y;
        zs[count++] = z;
    }

    /** Cuts away what is too near, takes the rest to pixels, and tells whether anything is left. */
    boolean finish(Lens lens) {
        for (int i = 0; i < count; i++) {
            if (zs[i] < lens.near) {
                clip(lens.near);
                break;
            }
        }
        for (int i = 0; i < count; i++) {
            double shrink = lens.perspective ? 1 / zs[i] : 1;
            xs[i] = lens.centreX + xs[i] * shrink;
            ys[i] = lens.centreY + ys[i] * shrink;
            zs[i] = lens.perspective ? -shrink : zs[i];
        }
        return count > 0;
    }

    private void clip(double near) {
        var whole = new ScreenPolygon();
        for (int i = 0; i < count; i++) {
            whole.add(xs[i], ys[i], zs[i]);
        }
        count = 0;
        var crossing = new Vector3d();
        for (int i = 0; i < whole.count; i++) {
            double from = whole.zs[i];
            double to = whole.zs[whole.next(i)];
            if (from >= near) {
                add(whole.xs[i], whole.ys[i], from);
            }
            if (i < whole.sideCount() && (from < near) != (to < near)) {
                whole.pointOnSide(i, (near - from) / (to - from), crossing);
                add(crossing.x, crossing.y, near);
            }
        }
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
                    ? (zs[side] <= zs[next(side)] ? 0 : 1)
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
