package dev.burin.operator;

import dev.burin.scene.Camera;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Travels on the level: going ahead keeps the eye's height, wherever it looks. It does not stop at walls. */
public final class WalkOperator extends TravelOperator {
    /** Makes the operator. */
    public WalkOperator() {
        super("walk");
    }

    @Override
    Vector3dc ahead(Camera camera, Vector3dc up) {
        return up.cross(camera.right(), new Vector3d());
    }
}
