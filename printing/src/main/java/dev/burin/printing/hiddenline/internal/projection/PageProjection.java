package dev.burin.printing.hiddenline.internal.projection;

import dev.burin.engine.render.Layer;
import dev.burin.scene.Projection;
import dev.burin.scene.Viewport;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Takes camera space to the page: X and Y in the view's logical pixels, and a <i>nearness</i> that grows towards the
 * eye. In perspective, nearness goes as one over the depth, so planes stay planes and one solver serves both
 * projections.
 */
public final class PageProjection {
    // The tolerance along the line of sight grows as a face turns edge-on, but only to this many times the rounding
    // error.
    private static final double MAX_SLOPE = 500;

    public final Matrix4dc cameraFromWorld;
    final boolean perspective;
    public final double pixelsPerUnit;
    private final double centreX;
    private final double centreY;
    private final double distance;
    private final double focalLength;
    private final double near;

    public PageProjection(Layer layer) {
        Viewport viewport = layer.viewport();
        cameraFromWorld = viewport.camera().cameraFromWorld();
        perspective = viewport.camera().projection() == Projection.PERSPECTIVE;
        pixelsPerUnit = viewport.pixelsPerUnit();
        centreX = viewport.width() / 2;
        centreY = viewport.height() / 2;
        distance = viewport.camera().distance();
        focalLength = pixelsPerUnit * distance;
        near = perspective ? layer.near() : Double.NEGATIVE_INFINITY;
    }

    /** Tells whether a point of camera space is on the drawn side of the near plane. */
    boolean keeps(Vector3dc point) {
        return -point.z() >= near;
    }

    /** Moves a point that is not kept to where the line to it, from one that is, meets the near plane. */
    Vector3d cut(Vector3dc kept, Vector3d clipped) {
        kept.lerp(clipped, (-near - kept.z()) / (clipped.z - kept.z()), clipped);
        clipped.z = -near;
        return clipped;
    }

    /** Takes a kept point from camera space to the page, in place. */
    Vector3d toPage(Vector3d point) {
        double scale = perspective ? focalLength / -point.z : pixelsPerUnit;
        double nearness = perspective ? scale * distance : scale * (point.z + distance);
        return point.set(centreX + scale * point.x, centreY - scale * point.y, nearness);
    }

    /**
     * Returns how far below zero {@code normal . (p - onPlane)} can fall for a point that is within {@code error} of
     * the plane in the world. The error is in pixels at the target's depth.
     */
    public double tolerance(double error, Vector3dc normal, Vector3dc onPlane, double nearness) {
        double magnified = 1;
        double alongSight = normal.z();
        if (perspective) {
            magnified = nearness / focalLength;
            alongSight = (normal.dot(onPlane) - normal.x() * centreX - normal.y() * centreY) / focalLength;
        }
        double gradient = Vector3d.length(normal.x(), normal.y(), alongSight);
        return error * magnified * Math.min(gradient, MAX_SLOPE * magnified * normal.z());
    }
}
