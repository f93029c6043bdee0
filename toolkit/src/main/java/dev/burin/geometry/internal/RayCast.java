package dev.burin.geometry.internal;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One ray's search through hierarchies for its nearest hit. Reusable, and not thread-safe. */
public final class RayCast {
    /** Tests the elements that the ray comes near, and calls {@link #shorten} on a hit. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int element);
    }

    // Widens each box by a few rounding errors, so that a ray along a flat box's face still enters it.
    private static final double SLACK = 1 + 1e-12;

    private final int[] stack = new int[Bvh.MAX_DEPTH + 1];
    private final Vector3d origin = new Vector3d();
    private final Vector3d direction = new Vector3d();
    private final Vector3d inverse = new Vector3d();
    private final Vector3d a = new Vector3d();
    private final Vector3d b = new Vector3d();
    private final Vector3d c = new Vector3d();
    private final Vector3d side = new Vector3d();
    private double near;
    private double far;

    /** Aims at the points {@code from + t * along}, for {@code t} between the limits. */
    public RayCast aim(Vector3dc from, Vector3dc along, double least, double greatest) {
        origin.set(from);
        direction.set(along);
        inverse.set(reciprocal(along.x()), reciprocal(along.y()), reciprocal(along.z()));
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

    /** Visits the elements in every leaf that the ray enters, nearer leaves first. */
    public void traverse(Bvh bvh, Visitor visitor) {
        float[] boxes = bvh.boxes();
        int size = 0;
        stack[size++] = 0;
        while (size > 0) {
            int node = stack[--size];
            if (entry(boxes, node) > far) {
                continue;
            }
            if (bvh.isLeaf(node)) {
                for (int place = bvh.start(node); place < bvh.end(node); place++) {
                    visitor.visit(bvh.order()[place]);
                }
            } else {
                boolean leftFirst = entry(boxes, bvh.left(node)) <= entry(boxes, bvh.right(node));
                stack[size++] = leftFirst ? bvh.right(node) : bvh.left(node);
                stack[size++] = leftFirst ? bvh.left(node) : bvh.right(node);
            }
        }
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

    /** Returns where the ray enters a box, or infinity if it misses. */
    private double entry(float[] boxes, int box) {
        double enter = near;
        double leave = far;
        for (int axis = 0; axis < 3; axis++) {
            double low = boxes[6 * box + axis] - origin.get(axis);
            double high = boxes[6 * box + 3 + axis] - origin.get(axis);
            double scale = inverse.get(axis);
            if (scale == 0) {
                if (low > 0 || high < 0) {
                    return Double.POSITIVE_INFINITY;
                }
            } else {
                enter = Math.max(enter, (scale > 0 ? low : high) * scale);
                leave = Math.min(leave, (scale > 0 ? high : low) * scale);
            }
        }
        return enter <= Math.max(leave * SLACK, leave / SLACK) ? enter : Double.POSITIVE_INFINITY;
    }

    private static double reciprocal(double value) {
        return Math.abs(value) < 1e-300 ? 0 : 1 / value;
    }
}
