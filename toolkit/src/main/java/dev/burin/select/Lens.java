package dev.burin.select;

import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Layer;
import dev.burin.scene.Camera;
import dev.burin.scene.Projection;
import dev.burin.scene.Viewport;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The mapping between the world and pixels, in the form that a search wants. Its measure of depth, {@code z}, grows
 * with the distance and is linear across the screen. Immutable.
 */
final class Lens {
    final boolean perspective;
    final double centreX;
    final double centreY;

    /** The depth at which drawing starts. */
    final double near;

    /** Whether what is drawn on top counts as nearest. */
    final boolean layered;

    private final Vector3dc eye;
    // Its columns are right, down and ahead.
    private final Matrix3d axes;
    // Pixels in a world unit; in perspective, at depth 1.
    private final double scale;

    private Lens(FrameView view) {
        Viewport viewport = view.viewport();
        Camera camera = viewport.camera();
        perspective = camera.projection() == Projection.PERSPECTIVE;
        centreX = viewport.width() / 2;
        centreY = viewport.height() / 2;
        near = perspective ? Layer.NEAREST * camera.distance() : -Double.MAX_VALUE;
        layered = true;
        eye = camera.position();
        axes = new Matrix3d(camera.right(), camera.up(), camera.towardEye()).scale(1, -1, -1);
        scale = viewport.pixelsPerUnit() * (perspective ? camera.distance() : 1);
    }

    private Lens(Vector3dc origin, Vector3dc direction, double pixelsPerUnit) {
        perspective = false;
        centreX = 0;
        centreY = 0;
        near = 0;
        layered = false;
        eye = origin;
        Vector3d right = Math.abs(direction.x()) < 0.5 ? new Vector3d(1, 0, 0) : new Vector3d(0, 1, 0);
        right.cross(direction).normalize();
        axes = new Matrix3d(right, direction.cross(right, new Vector3d()), direction);
        scale = pixelsPerUnit;
    }

    static Lens of(FrameView view) {
        return new Lens(view);
    }

    /** Returns the parallel lens in which a ray is the pixel 0, 0. */
    static Lens along(Vector3dc origin, Vector3dc unitDirection, double pixelsPerUnit) {
        return new Lens(origin, unitDirection, pixelsPerUnit);
    }

    double zOf(double depth) {
        return perspective ? -1 / depth : depth;
    }

    double depthOf(double z) {
        return zOf(z);
    }

    double unitsPerPixel(double depth) {
        return (perspective ? depth : 1) / scale;
    }

    /** Returns the point at depth 0 on the line of sight through a pixel. */
    Vector3d rayOrigin(double x, double y) {
        return perspective ? new Vector3d(eye) : across(x, y, 0).add(eye);
    }

    /** Returns the step along that line that adds 1 to the depth. */
    Vector3d rayDirection(double x, double y) {
        return perspective ? across(x, y, 1) : axes.getColumn(2, new Vector3d());
    }

    Vector3d worldPoint(double x, double y, double z) {
        return rayOrigin(x, y).fma(depthOf(z), rayDirection(x, y));
    }

    /** Returns the matrix to depth and to pixels from the centre, which in perspective must be divided by depth. */
    Matrix4d seenFromWorld() {
        return new Matrix4d(axes.transpose(new Matrix3d()))
                .determineProperties()
                .scaleLocal(scale, scale, 1)
                .translate(eye.negate(new Vector3d()));
    }

    private Vector3d across(double x, double y, double ahead) {
        return axes.transform(new Vector3d((x - centreX) / scale, (y - centreY) / scale, ahead));
    }
}
