package dev.burin.sandbox.tool;

import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.Views;
import dev.burin.scene.Camera;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;

/** Moves the active view's camera from the keyboard: arrows orbit, or with Shift pan, and plus and minus zoom. */
public final class CameraKeys {
    private static final double TURN_DEGREES = 15;
    private static final double PAN_PIXELS = 40;
    private static final double ZOOM = 1.25;

    private CameraKeys() {}

    public static void install(Views views) {
        arrow(views, "LEFT", -1, 0);
        arrow(views, "RIGHT", 1, 0);
        arrow(views, "UP", 0, 1);
        arrow(views, "DOWN", 0, -1);
        bind(views, "typed +", camera -> camera.zoomedAbout(camera.target(), ZOOM));
        bind(views, "typed =", camera -> camera.zoomedAbout(camera.target(), ZOOM));
        bind(views, "typed -", camera -> camera.zoomedAbout(camera.target(), 1 / ZOOM));
        Widgets.onKey(views.canvas, "HOME", views::fit);
    }

    private static void arrow(Views views, String key, int right, int up) {
        bind(views, key, camera -> {
            Camera tilted = camera.turnedAbout(camera.target(), camera.right(), up * TURN_DEGREES);
            return tilted.turnedAbout(camera.target(), views.active().upAxis().direction(), -right * TURN_DEGREES);
        });
        bind(views, "shift " + key, camera -> {
            double step = -PAN_PIXELS / views.active().viewport().pixelsPerUnit();
            Vector3d shift = new Vector3d().fma(right * step, camera.right()).fma(up * step, camera.up());
            return camera.movedBy(shift);
        });
    }

    private static void bind(Views views, String key, UnaryOperator<Camera> move) {
        Widgets.onKey(
                views.canvas,
                key,
                () -> views.active().setCamera(move.apply(views.active().camera())));
    }
}
