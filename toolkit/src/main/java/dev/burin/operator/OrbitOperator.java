package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;

/**
 * Tumbles the model freely about the point where a drag begins, or about its centre if the drag begins beside it. One
 * finger does the same, and two pan and pinch.
 */
public final class OrbitOperator extends CameraOperator {
    /** Makes the operator, for the left button. */
    public OrbitOperator() {
        super("orbit", CameraMoves::orbit);
    }
}
