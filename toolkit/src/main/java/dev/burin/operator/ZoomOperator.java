package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.view.Input;
import java.util.function.Supplier;

/** Zooms in on the point where a drag begins as the pointer goes up, and out as it goes down. Two fingers pinch. */
public final class ZoomOperator extends CameraOperator {
    /** Makes the operator, for the left button or one finger. */
    public ZoomOperator() {
        super("zoom");
    }

    @Override
    Supplier<Drag> dragFrom(Input down, double x, double y) {
        return () -> CameraMoves.zoom(view(), x, y);
    }
}
