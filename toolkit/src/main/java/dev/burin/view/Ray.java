package dev.burin.view;

import dev.burin.geometry.Plane;
import dev.burin.scene.Projection;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The line of sight through a pixel, in world space. Immutable. */
public final class Ray {
    private final Vector3dc origin;
    private final Vector3dc direction;
    private final boolean fromEye;

    private Ray(Vector3dc origin, Vector3dc direction, boolean fromEye) {
        this.origin = origin;
        this.direction = direction;
        this.fromEye = fromEye;
    }

    /** Returns the ray under a place in a viewport, in logical pixels from its top left corner. */
    public static Ray at(Viewport viewport, double x, double y) {
        Vector3dc origin = viewport.convert(new Vector3d(x, y, 0), Space.PIXEL, Space.WORLD);
        if (viewport.camera().projection() == Projection.PARALLEL) {
            return new Ray(origin, viewport.camera().towardEye().negate(new Vector3d()), false);
        }
        Vector3dc ahead = viewport.convert(new Vector3d(x, y, viewport.camera().distance()), Space.PIXEL, Space.WORLD);
        return new Ray(origin, ahead.sub(origin, new Vector3d()).normalize(), true);
    }

    /** Returns the eye or, in a parallel projection, the point level with it. Such a view shows what is behind too. */
    public Vector3dc origin() {
        return new Vector3d(origin);
    }

    /** Returns the unit vector that leads away from the eye. */
    public Vector3dc direction() {
        return new Vector3d(direction);
    }

    /** Returns the point of a plane that shows at the pixel. There is none on or beyond the plane's horizon. */
    public Optional<Vector3dc> intersection(Plane plane) {
        double along = -plane.distanceTo(origin) / direction.dot(plane.normal());
        return Double.isFinite(along) && (along > 0 || !fromEye)
                ? Optional.of(origin.fma(along, direction, new Vector3d()))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return "Ray[from " + origin + " along " + direction + "]";
    }
}
