package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;

/** Shifts the camera so that the point where a drag begins stays under the pointer. Two fingers pan and pinch. */
public final class PanOperator extends CameraOperator {
    /** Makes the operator, for the left button or one finger. */
    public PanOperator() {
        super("pan", CameraMoves::pan);
    }
}
