package dev.burin.view.internal;

import dev.burin.scene.Camera;
import dev.burin.scene.Viewport;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The way from one camera to another, which orbits the target and zooms evenly. */
public final class CameraBlend {
    private CameraBlend() {}

    /** Returns a camera part of the way, in a view of some shape. It has the projection of {@code to}. */
    public static Camera between(Camera from, Camera to, double fraction, Viewport shape) {
        Quaterniond turn = orientation(from).slerp(orientation(to), fraction).normalize();
        double before = unitsPerPixel(from, shape);
        double after = unitsPerPixel(to, shape);
        double scale = blend(before, after, fraction);
        // Moving in step with the scale keeps one point still, as in a zoom, where an even pace would swing out.
        double travelled = Math.abs(after / before - 1) < 1e-6 ? fraction : (scale - before) / (after - before);
        Vector3d target = from.target().lerp(to.target(), travelled, new Vector3d());
        double distance = blend(from.distance(), to.distance(), fraction);
        return to.withPose(
                        turn.transform(new Vector3d(0, 0, distance)).add(target),
                        target,
                        turn.transform(new Vector3d(0, 1, 0)))
                .withField(to.fieldWidth() * scale / after, to.fieldHeight() * scale / after);
    }

    private static double unitsPerPixel(Camera camera, Viewport shape) {
        return 1 / Viewport.of(camera, shape.width(), shape.height()).pixelsPerUnit();
    }

    private static Quaterniond orientation(Camera camera) {
        return new Quaterniond().setFromNormalized(new Matrix3d(camera.right(), camera.up(), camera.towardEye()));
    }

    private static double blend(double from, double to, double fraction) {
        return from * Math.pow(to / from, fraction);
    }
}
