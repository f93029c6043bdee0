package dev.burin.operator;

import org.joml.Vector3d;

/** Travels along the line of sight, so that looking up or down climbs or dives. */
public final class FlyOperator extends TravelOperator {
    /** Makes the operator. */
    public FlyOperator() {
        super("fly", (camera, up) -> camera.towardEye().negate(new Vector3d()));
    }
}
