package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;

/** Zooms in on the point where a drag begins as the pointer goes up, and out as it goes down. Two fingers pinch. */
public final class ZoomOperator extends CameraOperator {
    /** Makes the operator, for the left button or one finger. */
    public ZoomOperator() {
        super("zoom", CameraMoves::zoom);
    }
}
