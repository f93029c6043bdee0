package dev.burin.geometry.internal.distance;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the triangles of a mesh that are nearest to a point, among its packed floats. Reusable; not thread-safe. */
public final class Neighbourhood {
    private final PackedMesh mesh;
    private final IntList triangles = new IntList();
    private final DoubleList distances = new DoubleList();
    private final NearestPoints nearest = new NearestPoints(0);
    private final Vector3d a = new Vector3d();
    private final Vector3d b = new Vector3d();
    private final Vector3d c = new Vector3d();
    private double least;

    public Neighbourhood(PackedMesh mesh) {
        this.mesh = mesh;
    }

    /**
     * Finds at least those triangles within reach that are no more than a margin further away than the nearest, and
     * returns how many it has.
     */
    public int find(Vector3dc point, double reach, double margin) {
        Bvh bvh = mesh.bvh();
        int[] corners = mesh.corners();
        triangles.clear();
        distances.clear();
        least = reach;
        bvh.traverse(node -> Boxes.distance(bvh.boxes(), node, point) <= Math.min(reach, least + margin), triangle -> {
            mesh.vertices().offset(corners[3 * triangle], a);
            mesh.vertices().offset(corners[3 * triangle + 1], b);
            mesh.vertices().offset(corners[3 * triangle + 2], c);
            nearest.distance = Double.POSITIVE_INFINITY;
            nearest.compare(point, a, b, c);
            if (nearest.distance <= reach && mesh.opposite()[3 * triangle] != HalfEdges.COLLAPSED) {
                least = Math.min(least, nearest.distance);
                triangles.add(triangle);
                distances.add(nearest.distance);
            }
        });
        return triangles.size();
    }

    public int triangle(int index) {
        return triangles.get(index);
    }

    /** Returns how much further away one of the triangles is than the nearest. */
    public double excess(int index) {
        return distances.get(index) - least;
    }
}
