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

    // In a smaller field, rounding the camera's coordinates would move things by whole pixels.
    private static final double MIN_RELATIVE_FIELD = 1e-12;
    // What is drawn lies within the range of a float, so between these a product of four pixel coordinates is finite.
    private static final double MIN_PIXELS_PER_UNIT = 1e-150;
    private static final double MAX_PIXELS_PER_UNIT = 1e35;

    private final Camera camera;
    private final double width;
    private final double height;
    private final double pixelsPerUnit;

    private Viewport(Camera camera, double width, double height) {
        this.camera = Objects.requireNonNull(camera, "camera");
        this.width = Require.positive(width, "width");
        this.height = Require.positive(height, "height");
        double minField =
                MIN_RELATIVE_FIELD * Math.max(camera.distance(), camera.target().length());
        double asked = Math.min(
                width / Math.max(minField, camera.fieldWidth()), height / Math.max(minField, camera.fieldHeight()));
        pixelsPerUnit = Math.max(MIN_PIXELS_PER_UNIT, Math.min(MAX_PIXELS_PER_UNIT, asked));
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

    /**
     * Returns how many pixels a world unit measures at the target's depth. A field too small for the camera's own
     * coordinates to resolve, a million millionth of them or less, is shown at that size.
     */
    public double pixelsPerUnit() {
        return pixelsPerUnit;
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
