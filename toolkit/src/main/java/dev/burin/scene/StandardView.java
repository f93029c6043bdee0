package dev.burin.scene;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The directions that a drawing looks from. With Z up the front's eye is on -Y; with Y up it is on +Z. More may come.
 */
public enum StandardView {
    FRONT(0, -1, 0),
    BACK(0, 1, 0),
    LEFT(-1, 0, 0),
    RIGHT(1, 0, 0),
    TOP(0, 0, 1),
    BOTTOM(0, 0, -1),
    /** From the front, the right and the top equally. */
    ISOMETRIC(1, -1, 1);

    private final int x;
    private final int y;
    private final int z;

    StandardView(int x, int y, int z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Returns the unit direction from the model to the eye. */
    public Vector3dc towardEye(UpAxis up) {
        return up.fromZUp(x, y, z).normalize(new Vector3d());
    }
}
