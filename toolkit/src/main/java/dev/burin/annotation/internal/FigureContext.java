package dev.burin.annotation.internal;

import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What a figure is drawn against. Immutable.
 *
 * @param points the segment's anchors, where the view shows them
 * @param matrices for each anchor, from its part's space to where the view shows that
 * @param labelSize the width and height of the label, in pixels
 */
public record FigureContext(
        List<Vector3dc> points,
        List<Matrix4dc> matrices,
        Viewport viewport,
        Vector3dc modelCenter,
        Vector2dc labelSize) {
    // A plane that is nearer than this to edge on would fling a label far away.
    private static final double MIN_FACING = 0.2;

    /** Makes a context for what has no label. */
    public FigureContext(List<Vector3dc> points, List<Matrix4dc> matrices, Viewport viewport, Vector3dc modelCenter) {
        this(points, matrices, viewport, modelCenter, new Vector2d());
    }

    /** Returns a world point's pixel, with its depth as Z. */
    public Vector3dc pixelOf(Vector3dc point) {
        return viewport.convert(point, Space.WORLD, Space.PIXEL);
    }

    /** Returns the world point that appears so many pixels to the right of another and below it, and as far away. */
    public Vector3dc shifted(Vector3dc point, double right, double down) {
        double unit = viewport.unitsPerPixelAt(point);
        Camera camera = viewport.camera();
        return new Vector3d(point).fma(right * unit, camera.right()).fma(-down * unit, camera.up());
    }

    /** Does the same within a plane through the point, if the plane's normal is not zero and it faces the eye. */
    public Vector3dc shifted(Vector3dc point, double right, double down, Vector3dc normal) {
        Vector3dc level = shifted(point, right, down);
        Vector3dc sight = sightThrough(level);
        double facing = sight.dot(normal);
        if (!(Math.abs(facing) > MIN_FACING * normal.length())) {
            return level;
        }
        Vector3dc inPlane =
                new Vector3d(level).fma(point.sub(level, new Vector3d()).dot(normal) / facing, sight);
        return isInFront(inPlane) ? inPlane : level;
    }

    /** Returns the unit direction in which the eye looks at a world point. */
    public Vector3dc sightThrough(Vector3dc point) {
        Camera camera = viewport.camera();
        return camera.projection() == Projection.PARALLEL
                ? camera.towardEye().negate(new Vector3d())
                : point.sub(camera.position(), new Vector3d()).normalize();
    }

    /** Tells whether a world point has a place on the screen, which one behind a perspective eye has not. */
    public boolean isInFront(Vector3dc point) {
        return viewport.unitsPerPixelAt(point) * viewport.pixelsPerUnit() > 1e-6;
    }

    /** Tells whether a world point lies within the view's rectangle. */
    public boolean isInView(Vector3dc point) {
        Vector3dc pixel = pixelOf(point);
        return isInFront(point)
                && pixel.x() >= 0
                && pixel.y() >= 0
                && pixel.x() <= viewport.width()
                && pixel.y() <= viewport.height();
    }
}
