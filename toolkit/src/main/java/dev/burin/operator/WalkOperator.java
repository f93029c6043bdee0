package dev.burin.operator;

import org.joml.Vector3d;

/** Travels on the level: going ahead keeps the eye's height, wherever it looks. It does not stop at walls. */
public final class WalkOperator extends TravelOperator {
    /** Makes the operator. */
    public WalkOperator() {
        super("walk", (camera, up) -> up.cross(camera.right(), new Vector3d()));
    }
}
