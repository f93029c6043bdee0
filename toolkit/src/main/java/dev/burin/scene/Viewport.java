package dev.burin.scene;

import dev.burin.geometry.internal.check.Require;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A camera and the rectangle that it fills, in logical pixels of 1/96 inch. Immutable. */
public final class Viewport {
    /** How many logical pixels a point measures. */
    public static final double PIXELS_PER_POINT = 96.0 / 72;

    private final Camera camera;
    private final double width;
    private final double height;

    private Viewport(Camera camera, double width, double height) {
        this.camera = Objects.requireNonNull(camera, "camera");
        this.width = Require.positive(width, "width");
        this.height = Require.positive(height, "height");
    }

    public static Viewport of(Camera camera, double width, double height) {
        return new Viewport(camera, width, height);
    }

    public Camera camera() {
        return camera;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    /** Returns how many pixels a world unit measures at the target's depth. */
    public double pixelsPerUnit() {
        return Math.min(width / camera.fieldWidth(), height / camera.fieldHeight());
    }

    /** Returns how many world units a pixel measures at a world point's depth. */
    public double unitsPerPixelAt(Vector3dc point) {
        return spread(-convert(point, Space.WORLD, Space.CAMERA).z());
    }

    /**
     * Converts a point between any spaces but {@link Space#OBJECT}, which needs a {@link KeyPath}. In perspective, a
     * point in the plane of the eye has no place in the window, and its X and Y come out infinite.
     */
    public Vector3dc convert(Vector3dc point, Space from, Space to) {
        Require.that(from != Space.OBJECT && to != Space.OBJECT, "from and to can be OBJECT only on a key path");
        Vector3d p = Require.point(point, "point");
        if (from == to) {
            return p;
        }
        Vector3d seen =
                switch (from) {
                    case WORLD, OBJECT -> camera.cameraFromWorld().transformPosition(p);
                    case CAMERA -> p;
                    case WINDOW -> p.mul(spread(p.z) * width / 2, spread(p.z) * height / 2, -1);
                    case PIXEL -> p.sub(width / 2, height / 2, 0).mul(spread(p.z), -spread(p.z), -1);
                };
        double scale = 1 / spread(-seen.z);
        return switch (to) {
            case WORLD, OBJECT ->
                camera.cameraFromWorld().invertAffine(new Matrix4d()).transformPosition(seen);
            case CAMERA -> seen;
            case WINDOW -> seen.mul(2 * scale / width, 2 * scale / height, -1);
            case PIXEL -> seen.mul(scale, -scale, -1).add(width / 2, height / 2, 0);
        };
    }

    /** Returns the world units in a pixel, so far in front of the eye. */
    private double spread(double depth) {
        return (camera.projection() == Projection.PERSPECTIVE ? depth / camera.distance() : 1) / pixelsPerUnit();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Viewport that
                && camera.equals(that.camera)
                && width == that.width
                && height == that.height;
    }

    @Override
    public int hashCode() {
        return Objects.hash(camera, width, height);
    }
}
