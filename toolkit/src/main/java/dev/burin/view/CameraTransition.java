package dev.burin.view;

import dev.burin.scene.Camera;
import dev.burin.time.Tick;
import dev.burin.time.TimerClient;
import dev.burin.time.TimerStyle;
import dev.burin.view.internal.CameraBlend;
import java.time.Duration;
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
            shown = CameraBlend.between(from, to, eased, view.viewport());
            view.setCamera(shown);
            if (rest != null) {
                rest.show(eased);
            }
        }
    }
}
