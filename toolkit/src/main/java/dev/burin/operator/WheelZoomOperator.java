package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;
import dev.burin.view.MouseInput;

/**
 * Zooms in on the point under the cursor as the wheel turns away from the user, by a fifth for each notch and in
 * proportion for a trackpad's finer steps. Two fingers pan and pinch. Only the trigger's modifiers count, and Ctrl
 * (Cmd on macOS) may be held too: that is how Windows reports a pinch on a trackpad.
 */
public final class WheelZoomOperator extends CameraOperator {
    /** Makes the operator. */
    public WheelZoomOperator() {
        super("wheel zoom", null);
    }

    @Override
    protected boolean onMouseWheel(MouseInput input) {
        return CameraMoves.zoomByWheel(view(), input, trigger());
    }
}
