package dev.burin.engine.render;

import dev.burin.engine.display.DisplayItem;
import dev.burin.scene.Projection;
import dev.burin.scene.Viewport;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * Takes a layer's world to a raster. After division by W, X and Y are pixels from the raster's top left, and Z is
 * <i>nearness</i>: it grows towards the eye, is linear across the screen, and near the target is measured in pixels.
 * Immutable.
 */
public final class Projector {
    private final Matrix4dc cameraFromWorld;
    private final Matrix4dc deviceFromCamera;
    private final boolean perspective;
    private final double nearW;
    private final double nearest;
    private final double farthest;
    private final double pixelsPerPoint;
    private final double eyePixels;

    public Projector(Layer layer, FrameView view, Frame frame, Raster raster) {
        Viewport viewport = layer.viewport();
        double scaleX = raster.width() / frame.width();
        double scaleY = raster.height() / frame.height();
        double scale = Math.sqrt(scaleX * scaleY);
        double distance = viewport.camera().distance();
        double perUnit = viewport.pixelsPerUnit();
        perspective = viewport.camera().projection() == Projection.PERSPECTIVE;
        cameraFromWorld = viewport.camera().cameraFromWorld();
        pixelsPerPoint = scale * Viewport.PIXELS_PER_POINT;
        // W is the depth in target distances, or 1; the view's centre is added in proportion to it.
        var w = perspective ? new Vector4d(0, 0, -1 / distance, 0) : new Vector4d(0, 0, 0, 1);
        var matrix = new Matrix4d();
        matrix.setRow(0, new Vector4d(scaleX * perUnit, 0, 0, 0).fma(view.area().getCenterX() * scaleX, w));
        matrix.setRow(
                1, new Vector4d(0, -scaleY * perUnit, 0, 0).fma(view.area().getCenterY() * scaleY, w));
        matrix.setRow(2, new Vector4d(0, 0, 1, distance).mul(scale * perUnit));
        matrix.setRow(3, w);
        deviceFromCamera = matrix.determineProperties();
        eyePixels = scale * perUnit * distance;
        double near = layer.near();
        nearW = perspective ? near / distance : 0;
        nearest = nearnessAt(near);
        farthest = nearnessAt(layer.far());
    }

    public boolean isPerspective() {
        return perspective;
    }

    /** Returns the W of the near plane. What has less is cut away. */
    public double nearW() {
        return nearW;
    }

    /** Returns the nearness of the near plane. */
    public double nearest() {
        return nearest;
    }

    /** Returns the nearness of the far plane. */
    public double farthest() {
        return farthest;
    }

    public Matrix4dc cameraFromWorld() {
        return cameraFromWorld;
    }

    public Matrix4dc deviceFromCamera() {
        return deviceFromCamera;
    }

    /** Returns the whole projection for one item's packed floats. */
    public Matrix4d deviceFromPacked(DisplayItem item) {
        // The camera's offset cancels the item's first, so that far-out coordinates lose nothing.
        Matrix4d cameraFromPacked = cameraFromWorld.mulAffine(item.worldFromPacked(), new Matrix4d());
        return deviceFromCamera.mulAffineR(cameraFromPacked, cameraFromPacked);
    }

    /** Returns how much larger things look at some nearness than at the target: one over W. */
    public double magnificationAt(double nearness) {
        return perspective ? 1 + nearness / eyePixels : 1;
    }

    public double pixels(double points) {
        return points * pixelsPerPoint;
    }

    /** Returns the width in pixels of a line of some weight. No line is thinner than a pixel. */
    public double lineWidth(double points) {
        return Math.max(1, pixels(points));
    }

    private double nearnessAt(double depth) {
        return deviceFromCamera.transformProject(new Vector3d(0, 0, -depth)).z;
    }
}
