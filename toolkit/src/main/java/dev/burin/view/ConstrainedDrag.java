package dev.burin.view;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A drag that moves a world point along a line or in a plane, so that it keeps pace with the pointer in either
 * projection. Make one at the press, and ask it at each move. Immutable.
 *
 * <p>The pointer cannot follow a direction that points at the eye. Along such a line, moving down the screen moves the
 * point forwards, by a pixel's worth for each pixel; in a plane that is seen edge on, it moves sideways alone.
 */
public final class ConstrainedDrag {
    // A direction that shows less of its length than this points at the eye.
    private static final double MIN_SHOWING = 0.15;
    // In perspective, the point stops at this many times its first depth, short of the horizon.
    private static final double MAX_RECESSION = 20;

    private final Viewport viewport;
    private final Vector3dc point;
    private final Vector3dc direction;
    private final boolean line;
    private final double pressX;
    private final double pressY;
    private final Vector3dc pixel;
    private final Vector3dc sight;

    private ConstrainedDrag(Viewport viewport, Vector3dc point, Vector3dc direction, boolean line, double x, double y) {
        this.viewport = Objects.requireNonNull(viewport, "viewport");
        this.point = Require.point(point, "point");
        this.direction = direction;
        this.line = line;
        pressX = Require.finite(x, "x");
        pressY = Require.finite(y, "y");
        Require.that(viewport.unitsPerPixelAt(point) > 0, "point must lie in front of the eye");
        pixel = viewport.convert(point, Space.WORLD, Space.PIXEL);
        sight = Ray.at(viewport, pixel.x(), pixel.y()).direction();
    }

    /**
     * Starts a drag of a point along a direction, from a press at a pixel. The press need not be on the point.
     *
     * @throws IllegalArgumentException if the view is in perspective and the point is behind the eye
     */
    public static ConstrainedDrag alongLine(
            Viewport viewport, Vector3dc point, Vector3dc direction, double x, double y) {
        return new ConstrainedDrag(viewport, point, Require.direction(direction, "direction"), true, x, y);
    }

    /** As {@link #alongLine}, in the plane through the point that has a normal. */
    public static ConstrainedDrag inPlane(Viewport viewport, Vector3dc point, Vector3dc normal, double x, double y) {
        return new ConstrainedDrag(viewport, point, Require.direction(normal, "normal"), false, x, y);
    }

    /** Returns where the point is when the pointer is at a pixel. */
    public Vector3dc pointAt(double x, double y) {
        return offsetAt(x, y).add(point, new Vector3d());
    }

    /** Returns how far the point has moved when the pointer is at a pixel. */
    public Vector3dc offsetAt(double x, double y) {
        double right = Require.finite(x, "x") - pressX;
        double down = Require.finite(y, "y") - pressY;
        double unit = viewport.unitsPerPixelAt(point);
        // The pointer's move at the point's own depth.
        Vector3d level = viewport.camera()
                .right()
                .mul(right * unit, new Vector3d())
                .fma(-down * unit, viewport.camera().up());
        if (line) {
            return direction.cross(sight, new Vector3d()).length() < MIN_SHOWING
                    ? direction.mul(down * unit, new Vector3d())
                    : follow(direction, level);
        }
        if (Math.abs(direction.dot(sight)) < MIN_SHOWING) {
            return follow(direction.cross(sight, new Vector3d()).normalize(), level);
        }
        return inPerspective(level.fma(-level.dot(direction) / sight.dot(direction), sight));
    }

    /** Returns the move along a line that shows nearest to a level one. */
    private Vector3d follow(Vector3dc along, Vector3dc level) {
        Vector3dc towardEye = viewport.camera().towardEye();
        Vector3d seen = along.fma(-along.dot(towardEye) / sight.dot(towardEye), sight, new Vector3d());
        return inPerspective(along.mul(level.dot(seen) / seen.lengthSquared(), new Vector3d()));
    }

    /** Stretches a move that would be right if things kept their size at every depth. */
    private Vector3d inPerspective(Vector3d move) {
        double growth = viewport.unitsPerPixelAt(point.add(move, new Vector3d())) / viewport.unitsPerPixelAt(point) - 1;
        return move.mul(growth < 1 - 1 / MAX_RECESSION ? 1 / (1 - growth) : (MAX_RECESSION - 1) / growth);
    }
}
