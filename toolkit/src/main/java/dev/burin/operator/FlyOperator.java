package dev.burin.operator;

import dev.burin.scene.Camera;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Travels along the line of sight, so that looking up or down climbs or dives. */
public final class FlyOperator extends TravelOperator {
    /** Makes the operator. */
    public FlyOperator() {
        super("fly");
    }

    @Override
    Vector3dc ahead(Camera camera, Vector3dc up) {
        return camera.towardEye().negate(new Vector3d());
    }
}
