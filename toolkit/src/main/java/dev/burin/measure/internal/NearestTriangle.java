package dev.burin.measure.internal;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The search for a mesh's triangle that is nearest to a point. */
final class NearestTriangle {
    private final PackedMesh mesh;
    private final Vector3dc from;
    private final IntPredicate wanted;
    private final Vector3d nearest = new Vector3d();
    private double distance = Double.POSITIVE_INFINITY;
    private int triangle = -1;

    NearestTriangle(PackedMesh mesh, Vector3dc point) {
        this(mesh, point, any -> true);
    }

    NearestTriangle(PackedMesh mesh, Vector3dc point, IntPredicate wanted) {
        this.mesh = mesh;
        this.wanted = wanted;
        from = point.sub(mesh.vertices().origin(), new Vector3d());
        if (mesh.triangleCount() > 0) {
            descend(mesh.bvh(), 0);
        }
    }

    /** Returns the triangle, or -1 if none is wanted. */
    int triangle() {
        return triangle;
    }

    Vector3d point() {
        return nearest.add(mesh.vertices().origin(), new Vector3d());
    }

    double distance() {
        return distance;
    }

    private void descend(Bvh bvh, int node) {
        if (distanceToBox(bvh, node) >= distance) {
            return;
        }
        if (bvh.isLeaf(node)) {
            Arrays.stream(bvh.order(), bvh.start(node), bvh.end(node))
                    .filter(wanted)
                    .forEach(this::offer);
        } else {
            boolean leftFirst = distanceToBox(bvh, bvh.left(node)) <= distanceToBox(bvh, bvh.right(node));
            descend(bvh, leftFirst ? bvh.left(node) : bvh.right(node));
            descend(bvh, leftFirst ? bvh.right(node) : bvh.left(node));
        }
    }

    private double distanceToBox(Bvh bvh, int node) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double at = from.get(axis);
            double out = Math.max(bvh.boxes()[6 * node + axis] - at, at - bvh.boxes()[6 * node + 3 + axis]);
            sum += out > 0 ? out * out : 0;
        }
        return Math.sqrt(sum);
    }

    private void offer(int candidate) {
        Vector3d a = mesh.vertices().offset(mesh.corners()[3 * candidate], new Vector3d());
        Vector3d b = mesh.vertices().offset(mesh.corners()[3 * candidate + 1], new Vector3d());
        Vector3d c = mesh.vertices().offset(mesh.corners()[3 * candidate + 2], new Vector3d());
        var foot = new Vector3d();
        Intersectiond.findClosestPointOnTriangle(
                a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, from.x(), from.y(), from.z(), foot);
        if (foot.distance(from) < distance && mesh.opposite()[3 * candidate] != HalfEdges.COLLAPSED) {
            distance = foot.distance(from);
            nearest.set(foot);
            triangle = candidate;
        }
    }
}
