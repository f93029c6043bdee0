package dev.burin.scene;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The world axis that points up. */
public enum UpAxis {
    X,
    Y,
    Z;

    public Vector3dc direction() {
        return fromZUp(0, 0, 1);
    }

    /** Turns a direction that is given for Z up, with the front on -Y, into this convention. */
    Vector3dc fromZUp(double x, double y, double z) {
        return switch (this) {
            case X -> new Vector3d(z, x, y);
            case Y -> new Vector3d(x, z, 0 - y);
            case Z -> new Vector3d(x, y, z);
        };
    }
}
