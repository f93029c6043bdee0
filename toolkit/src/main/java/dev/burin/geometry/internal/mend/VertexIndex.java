package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.ray.RayCast;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds, among the suspects and their neighbours, the vertices near a point or a side. Thread-safe. */
final class VertexIndex {
    private static final int LEAF_VERTICES = 8;

    private final EditableMesh mesh;
    private final int[] vertices;
    private final Bvh hierarchy;

    /** Prepares for searches that reach so far. */
    VertexIndex(EditableMesh mesh, double reach) {
        this.mesh = mesh;
        var used = new BitSet();
        for (int triangle : mesh.region()) {
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                used.set(mesh.start(corner));
            }
        }
        vertices = used.stream().toArray();
        hierarchy = Bvh.over(
                vertices.length,
                (i, boxes, box) -> Boxes.addRoundedOutwards(
                        boxes,
                        box,
                        local(vertices[i]).sub(reach, reach, reach),
                        local(vertices[i]).add(reach, reach, reach)),
                LEAF_VERTICES);
    }

    /** Visits the vertices within reach of the line between two, which may be the same, and some others. */
    void visitNear(int from, int to, RayCast ray, IntConsumer visitor) {
        Vector3dc along = from == to ? new Vector3d(1) : mesh.between(from, to);
        ray.aim(local(from), along, 0, from == to ? 0 : 1).traverse(hierarchy, i -> visitor.accept(vertices[i]));
    }

    // The hierarchy has floats, which are only fine enough near the mesh.
    private Vector3d local(int vertex) {
        return mesh.between(vertices[0], vertex);
    }
}
