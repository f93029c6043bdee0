package dev.burin.select;

import dev.burin.engine.render.PixelRect;
import dev.burin.engine.render.ScreenBox;
import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Viewport;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;

/** A polygon of pixels to select in, by the even-odd rule. Immutable. */
final class Region {
    final double left;
    final double right;
    final double top;
    final double bottom;

    // The first corner is repeated at the end.
    private final double[] xs;
    private final double[] ys;
    private final boolean rectangular;

    private Region(double[] xs, double[] ys, boolean rectangular) {
        this.xs = xs;
        this.ys = ys;
        this.rectangular = rectangular;
        left = Arrays.stream(xs).min().orElseThrow();
        right = Arrays.stream(xs).max().orElseThrow();
        top = Arrays.stream(ys).min().orElseThrow();
        bottom = Arrays.stream(ys).max().orElseThrow();
    }

    static Region rectangle(Rectangle2D box) {
        double[] xs = {box.getMinX(), box.getMaxX(), box.getMaxX(), box.getMinX(), box.getMinX()};
        double[] ys = {box.getMinY(), box.getMinY(), box.getMaxY(), box.getMaxY(), box.getMinY()};
        Require.that(Double.isFinite(xs[1]) && Double.isFinite(ys[2]), "rectangle must be finite");
        return new Region(xs, ys, true);
    }

    static Region polygon(List<? extends Point2D> corners) {
        Require.that(corners.size() >= 3, "corners must hold at least 3 points");
        var xs = new double[corners.size() + 1];
        var ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = Require.finite(corners.get(i % corners.size()).getX(), "corners");
            ys[i] = Require.finite(corners.get(i % corners.size()).getY(), "corners");
        }
        return new Region(xs, ys, false);
    }

    boolean contains(double x, double y) {
        if (x < left || x > right || y < top || y > bottom) {
            return false;
        }
        boolean inside = rectangular;
        for (int i = 0; !rectangular && i + 1 < xs.length; i++) {
            if ((ys[i] > y) != (ys[i + 1] > y)) {
                inside ^= x < xs[i] + (y - ys[i]) / (ys[i + 1] - ys[i]) * (xs[i + 1] - xs[i]);
            }
        }
        return inside;
    }

    Overlap overlap(ScreenBox box) {
        if (box.right() < left || box.left() > right || box.bottom() < top || box.top() > bottom) {
            return Overlap.NONE;
        }
        if (box.isClipped() || borderMayCross(box)) {
            return Overlap.PART;
        }
        return contains(box.left(), box.top()) ? Overlap.ALL : Overlap.NONE;
    }

    /** Returns the pixels of a viewport whose centres are within the region's bounds. */
    PixelRect pixelsIn(Viewport viewport) {
        return new PixelRect(
                firstCentre(left, viewport.width()),
                firstCentre(top, viewport.height()),
                firstCentre(right, viewport.width()),
                firstCentre(bottom, viewport.height()));
    }

    private static int firstCentre(double place, double size) {
        return (int) Math.ceil(Math.max(0, Math.min(size, place)) - 0.5);
    }

    private boolean borderMayCross(ScreenBox box) {
        if (rectangular) {
            return box.left() < left || box.right() > right || box.top() < top || box.bottom() > bottom;
        }
        for (int i = 0; i + 1 < xs.length; i++) {
            double dx = xs[i + 1] - xs[i];
            double dy = ys[i + 1] - ys[i];
            // From the side's middle to the box's, and the box's size, all doubled.
            double x = box.left() + box.right() - xs[i] - xs[i + 1];
            double y = box.top() + box.bottom() - ys[i] - ys[i + 1];
            double wide = box.right() - box.left();
            double tall = box.bottom() - box.top();
            if (Math.abs(x) <= wide + Math.abs(dx)
                    && Math.abs(y) <= tall + Math.abs(dy)
                    && Math.abs(dx * y - dy * x) <= Math.abs(dx) * tall + Math.abs(dy) * wide) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a polygon is at least partly inside, and if so puts a place where it is in {@code spot}. */
    boolean touches(ScreenPolygon polygon, Vector3d spot) {
        polygon.middle(spot);
        if (contains(spot.x, spot.y)) {
            return true;
        }
        for (int i = 0; i < polygon.count; i++) {
            if (contains(polygon.xs[i], polygon.ys[i])) {
                polygon.pointOnSide(i, 0, spot);
                return true;
            }
        }
        return !isClearOf(polygon) && (crosses(polygon, spot) || polygon.covers(xs[0], ys[0], spot));
    }

    /** Tells whether all of a polygon is beyond one side of the region's bounds. */
    private boolean isClearOf(ScreenPolygon polygon) {
        int shared = -1;
        for (int i = 0; i < polygon.count; i++) {
            double x = polygon.xs[i];
            double y = polygon.ys[i];
            shared &= (x < left ? 1 : 0) | (x > right ? 2 : 0) | (y < top ? 4 : 0) | (y > bottom ? 8 : 0);
        }
        return shared != 0;
    }

    boolean encloses(ScreenPolygon polygon) {
        for (int i = 0; i < polygon.count; i++) {
            if (!contains(polygon.xs[i], polygon.ys[i])) {
                return false;
            }
        }
        return rectangular || !crosses(polygon, new Vector3d());
    }

    private boolean crosses(ScreenPolygon polygon, Vector3d spot) {
        for (int side = 0; side < polygon.sideCount(); side++) {
            double x = polygon.xs[side];
            double y = polygon.ys[side];
            double dx = polygon.xs[polygon.next(side)] - x;
            double dy = polygon.ys[polygon.next(side)] - y;
            for (int i = 0; i + 1 < xs.length; i++) {
                double before = dx * (ys[i] - y) - dy * (xs[i] - x);
                double after = dx * (ys[i + 1] - y) - dy * (xs[i + 1] - x);
                if ((before > 0) != (after > 0)) {
                    double t = ((xs[i] - x) * (ys[i + 1] - y) - (ys[i] - y) * (xs[i + 1] - x)) / (after - before);
                    if (t >= 0 && t <= 1) {
                        polygon.pointOnSide(side, t, spot);
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
