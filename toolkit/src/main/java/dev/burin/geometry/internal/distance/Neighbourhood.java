package dev.burin.geometry.internal.distance;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.util.function.IntConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the triangles of a mesh that lie near a point, among its packed floats. Reusable, and not thread-safe. */
public final class Neighbourhood {
    private final PackedMesh mesh;
    private final NearestPoints nearest = new NearestPoints(0);
    private final Vector3d a = new Vector3d();
    private final Vector3d b = new Vector3d();
    private final Vector3d c = new Vector3d();

    public Neighbourhood(PackedMesh mesh) {
        this.mesh = mesh;
    }

    /** Visits the triangles that come within reach of a point. */
    public void forEach(Vector3dc point, double reach, IntConsumer visitor) {
        Bvh bvh = mesh.bvh();
        int[] corners = mesh.corners();
        bvh.traverse(node -> Boxes.distance(bvh.boxes(), node, point) <= reach, triangle -> {
            mesh.vertices().offset(corners[3 * triangle], a);
            mesh.vertices().offset(corners[3 * triangle + 1], b);
            mesh.vertices().offset(corners[3 * triangle + 2], c);
            nearest.distance = Double.POSITIVE_INFINITY;
            nearest.compare(point, a, b, c);
            if (nearest.distance <= reach && mesh.opposite()[3 * triangle] != HalfEdges.COLLAPSED) {
                visitor.accept(triangle);
            }
        });
    }

    /** Tells whether any triangle comes within reach of a point. */
    public boolean isWithin(Vector3dc point, double reach) {
        boolean[] found = {false};
        forEach(point, reach, triangle -> found[0] = true);
        return found[0];
    }
}
