package dev.burin.printing.drawing.internal.view;

import dev.burin.printing.drawing.SheetView;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Which way a view faces, as unit vectors in world space. */
public record Facing(Vector3dc towardEye, Vector3dc up) {
    // Admits the normal of a face that was fitted to floats.
    private static final double SQUARE = 1e-4;

    /** Straightens an up that is not square to the line of sight. */
    static Facing of(Vector3dc towardEye, Vector3dc up) {
        // Adding zero makes -0 equal to 0.
        return new Facing(
                towardEye.add(0, 0, 0, new Vector3d()),
                up.fma(-up.dot(towardEye), towardEye, new Vector3d())
                        .normalize()
                        .add(0, 0, 0));
    }

    public Vector3dc right() {
        return up.cross(towardEye, new Vector3d());
    }

    /** Returns how a world direction runs on the paper, with Y down. */
    public Vector2d onPaper(Vector3dc direction) {
        return new Vector2d(direction.dot(right()), -direction.dot(up));
    }

    /** Tells whether a unit direction lies flat on the paper. */
    public boolean isAcross(Vector3dc direction) {
        return Math.abs(direction.dot(towardEye)) < SQUARE;
    }

    /** Tells whether a unit direction runs along the line of sight, either way. */
    public boolean isAlong(Vector3dc direction) {
        return direction.cross(towardEye, new Vector3d()).length() < 10 * SQUARE;
    }

    /** Folds the paper towards another eye by the least turn, so that the hinge runs the same way in both views. */
    Facing foldedTo(Vector3dc eye) {
        double cosine = eye.dot(towardEye);
        Vector3d between = eye.add(towardEye, new Vector3d());
        return of(eye, cosine < SQUARE - 1 ? up : up.fma(-up.dot(eye) / (1 + cosine), between, new Vector3d()));
    }

    Vector3dc toward(SheetView.Side side) {
        return switch (side) {
            case LEFT -> right().negate(new Vector3d());
            case RIGHT -> right();
            case ABOVE -> up;
            case BELOW -> up.negate(new Vector3d());
        };
    }
}
