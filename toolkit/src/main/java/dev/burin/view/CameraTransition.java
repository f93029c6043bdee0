package dev.burin.view;

import dev.burin.scene.Camera;
import dev.burin.scene.Viewport;
import dev.burin.time.Tick;
import dev.burin.time.TimerClient;
import dev.burin.time.TimerStyle;
import java.time.Duration;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Glides a view's camera to another. It gives way as soon as anything else moves the camera. */
final class CameraTransition extends TimerClient {
    private static final Duration FRAME = Duration.ofMillis(10);

    private final View view;
    private final Camera from;
    private final Camera to;
    private final @Nullable StateBlend rest;
    private final Duration start;
    private final Duration length;
    private Camera shown;

    CameraTransition(View view, Camera to, @Nullable StateBlend rest, Duration start, Duration length) {
        this.view = view;
        this.from = view.camera();
        this.to = to;
        this.rest = rest;
        this.start = start;
        this.length = length;
        shown = from;
        setInterval(FRAME).setStyle(TimerStyle.PERIODIC_SKIP);
    }

    /** Jumps to the end, if the transition is still under way. */
    void finish() {
        if (isRegistered()) {
            leaveCamera();
            if (view.camera().equals(shown)) {
                view.setCamera(to);
            }
        }
    }

    /** Does the same for all but the camera, which stays where it is. */
    void leaveCamera() {
        if (isRegistered()) {
            unregister();
            if (rest != null) {
                rest.finish();
            }
        }
    }

    @Override
    protected void onTick(Tick tick) {
        double done = (double) tick.actualTime().minus(start).toNanos() / length.toNanos();
        if (done >= 1 || !view.camera().equals(shown)) {
            finish();
        } else {
            double eased = done * done * (3 - 2 * done);
            shown = between(eased);
            view.setCamera(shown);
            if (rest != null) {
                rest.show(eased);
            }
        }
    }

    private Camera between(double fraction) {
        Quaterniond turn = orientation(from).slerp(orientation(to), fraction).normalize();
        double before = unitsPerPixel(from);
        double after = unitsPerPixel(to);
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

    private double unitsPerPixel(Camera camera) {
        Viewport shape = view.viewport();
        return 1 / Viewport.of(camera, shape.width(), shape.height()).pixelsPerUnit();
    }

    private static Quaterniond orientation(Camera camera) {
        return new Quaterniond().setFromNormalized(new Matrix3d(camera.right(), camera.up(), camera.towardEye()));
    }

    private static double blend(double from, double to, double fraction) {
        return from * Math.pow(to / from, fraction);
    }
}
