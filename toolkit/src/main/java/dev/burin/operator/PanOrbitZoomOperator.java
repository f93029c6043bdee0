package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.view.Input;
import dev.burin.view.ModifierKey;
import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.TouchInput;
import dev.burin.view.Trigger;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * All of the camera in one operator. Its own trigger orbits or, with Shift, pans, and two more pan and zoom. The wheel
 * or a trackpad's pinch zooms to the cursor. One finger orbits, and two pan and pinch.
 */
public final class PanOrbitZoomOperator extends CameraOperator {
    private Trigger panTrigger = Trigger.of(MouseButton.MIDDLE, MouseButton.RIGHT);
    private Trigger zoomTrigger = panTrigger.withModifiers(ModifierKey.SHIFT);

    /** Makes the operator. The left button orbits, and the middle and right pan or, with Shift, zoom. */
    public PanOrbitZoomOperator() {
        super("pan, orbit and zoom", null);
    }

    public Trigger panTrigger() {
        return panTrigger;
    }

    public void setPanTrigger(Trigger trigger) {
        checkThread();
        panTrigger = Objects.requireNonNull(trigger, "trigger");
    }

    public Trigger zoomTrigger() {
        return zoomTrigger;
    }

    public void setZoomTrigger(Trigger trigger) {
        checkThread();
        zoomTrigger = Objects.requireNonNull(trigger, "trigger");
    }

    @Override
    boolean accepts(Input down) {
        return down instanceof TouchInput
                || trigger().matches(down, ModifierKey.SHIFT)
                || panTrigger.matches(down)
                || zoomTrigger.matches(down);
    }

    @Override
    Supplier<Drag> dragFrom(Input down, double x, double y) {
        if (down instanceof TouchInput || trigger().matches(down)) {
            return () -> CameraMoves.orbit(view(), x, y);
        }
        return panTrigger.matches(down) || !zoomTrigger.matches(down)
                ? () -> CameraMoves.pan(view(), x, y)
                : () -> CameraMoves.zoom(view(), x, y);
    }

    @Override
    protected boolean onMouseWheel(MouseInput input) {
        return CameraMoves.zoomByWheel(view(), input, Trigger.DEFAULT);
    }
}
