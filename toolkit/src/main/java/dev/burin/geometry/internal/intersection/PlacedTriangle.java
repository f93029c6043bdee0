package dev.burin.geometry.internal.intersection;

import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One triangle in the space where two meshes are compared. It is loaded again and again. Not thread-safe. */
final class PlacedTriangle {
    final Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
    final Vector3d normal = new Vector3d();
    /** How far each corner is above the plane that it was last measured against; 0 within the rounding error. */
    final double[] heights = new double[3];

    int triangle;
    boolean curved;

    private final Vector3d low = new Vector3d();
    private final Vector3d high = new Vector3d();

    /** Reads a triangle, and tells whether it has a plane and reaches a box that is given by middle and half sizes. */
    boolean load(PlacedMesh placed, int newTriangle, double[] boxes, int box, double error) {
        triangle = newTriangle;
        for (int corner = 0; corner < 3; corner++) {
            placed.corner(3 * triangle + corner, corners[corner]);
        }
        corners[0].min(corners[1], low).min(corners[2]).sub(error, error, error);
        corners[0].max(corners[1], high).max(corners[2]).add(error, error, error);
        int flags = placed.mesh().flags()[triangle];
        if ((flags & PackedMesh.SLIVER) != 0
                || low.x > boxes[box] + boxes[box + 3]
                || low.y > boxes[box + 1] + boxes[box + 4]
                || low.z > boxes[box + 2] + boxes[box + 5]
                || high.x < boxes[box] - boxes[box + 3]
                || high.y < boxes[box + 1] - boxes[box + 4]
                || high.z < boxes[box + 2] - boxes[box + 5]) {
            return false;
        }
        curved = (flags & (7 * PackedMesh.CURVED)) != 0;
        Vector3d origin = corners[0];
        corners[1].sub(origin, normal).cross(corners[2].x - origin.x, corners[2].y - origin.y, corners[2].z - origin.z);
        return normal.normalize().isFinite();
    }

    boolean boxMeets(PlacedTriangle other) {
        return low.x <= other.high.x
                && other.low.x <= high.x
                && low.y <= other.high.y
                && other.low.y <= high.y
                && low.z <= other.high.z
                && other.low.z <= high.z;
    }

    /** Returns how far a point is above the plane, or exactly 0 within the rounding error. */
    double heightOf(Vector3dc point, double error) {
        double height = normal.dot(point.x() - corners[0].x, point.y() - corners[0].y, point.z() - corners[0].z);
        return Math.abs(height) <= error ? 0 : height;
    }
}
