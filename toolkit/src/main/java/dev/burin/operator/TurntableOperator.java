package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;

/**
 * Turns the model about its up axis through the camera's target, and tilts it no further than straight above or below,
 * so that it always stands upright. One finger does the same, and two pan and pinch.
 */
public final class TurntableOperator extends CameraOperator {
    /** Makes the operator, for the left button. */
    public TurntableOperator() {
        super("turntable", CameraMoves::turntable);
    }
}
