package dev.burin.geometry.internal.ray;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.util.function.IntConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One ray's search through hierarchies for its nearest hit. Reusable, and not thread-safe. */
public final class RayCast {
    // Widens each box by a few rounding errors, so that a ray along a flat box's face still enters it.
    private static final double SLACK = 1e-12;

    private final Vector3d origin = new Vector3d();
    private final Vector3d direction = new Vector3d();
    private final Vector3d inverse = new Vector3d();
    private final Vector3d a = new Vector3d();
    private final Vector3d b = new Vector3d();
    private final Vector3d c = new Vector3d();
    private final Vector3d side = new Vector3d();
    // Where in a packed box the face is that the ray meets first, for each axis.
    private int firstX;
    private int firstY;
    private int firstZ;
    private double near;
    private double far;

    /** Aims at the points {@code from + t * along}, for {@code t} between the limits. */
    public RayCast aim(Vector3dc from, Vector3dc along, double least, double greatest) {
        origin.set(from);
        direction.set(along);
        inverse.set(1 / along.x(), 1 / along.y(), 1 / along.z());
        firstX = inverse.x < 0 ? 3 : 0;
        firstY = inverse.y < 0 ? 3 : 0;
        firstZ = inverse.z < 0 ? 3 : 0;
        near = least;
        far = Math.min(greatest, Double.MAX_VALUE);
        return this;
    }

    /** Returns the far limit, which is the nearest hit once there is one. */
    public double reach() {
        return far;
    }

    public void shorten(double newFar) {
        far = newFar;
    }

    /** Visits the elements in every leaf that the ray enters, roughly in order. A visitor may {@link #shorten} it. */
    public void traverse(Bvh bvh, IntConsumer visitor) {
        float[] boxes = bvh.boxes();
        bvh.traverse(0, direction, node -> enters(boxes, node), visitor);
    }

    /** Returns the nearest triangle within the limits, or -1, and shortens the ray to it. */
    public int nearestTriangle(PackedMesh mesh) {
        int[] nearest = {-1};
        traverse(mesh.bvh(), triangle -> {
            double t = meet(mesh, triangle);
            if (t >= near && t < far) {
                far = t;
                nearest[0] = triangle;
            }
        });
        return nearest[0];
    }

    /** Returns the {@code t} at which the ray's line meets a triangle from either side, or NaN. */
    public double meet(PackedMesh mesh, int triangle) {
        int[] corners = mesh.corners();
        mesh.vertices().offset(corners[3 * triangle], a).sub(origin);
        mesh.vertices().offset(corners[3 * triangle + 1], b).sub(origin);
        mesh.vertices().offset(corners[3 * triangle + 2], c).sub(origin);
        double u = turn(b, c);
        double v = turn(c, a);
        double w = turn(a, b);
        if ((u < 0 || v < 0 || w < 0) && (u > 0 || v > 0 || w > 0)) {
            return Double.NaN;
        }
        Vector3d normal = b.sub(a).cross(c.sub(a));
        double t = normal.dot(a) / normal.dot(direction);
        return Double.isFinite(t) ? t : Double.NaN;
    }

    // Exactly negated when the ends are swapped, so no ray slips between two neighbours.
    private double turn(Vector3d p, Vector3d q) {
        return side.set(p.y * q.z - p.z * q.y, p.z * q.x - p.x * q.z, p.x * q.y - p.y * q.x)
                .dot(direction);
    }

    private boolean enters(float[] boxes, int box) {
        int at = 6 * box;
        double enter = later(
                later(near, (boxes[at + firstX] - origin.x) * inverse.x),
                (boxes[at + 1 + firstY] - origin.y) * inverse.y);
        enter = later(enter, (boxes[at + 2 + firstZ] - origin.z) * inverse.z);
        double leave = sooner(
                sooner(far, (boxes[at + 3 - firstX] - origin.x) * inverse.x),
                (boxes[at + 4 - firstY] - origin.y) * inverse.y);
        leave = sooner(leave, (boxes[at + 5 - firstZ] - origin.z) * inverse.z);
        return enter <= far && enter <= leave + SLACK * Math.abs(leave);
    }

    // A ray that lies in a box's face gives NaN for that face, which these two pass over.
    private static double later(double known, double other) {
        return other > known ? other : known;
    }

    private static double sooner(double known, double other) {
        return other < known ? other : known;
    }
}
