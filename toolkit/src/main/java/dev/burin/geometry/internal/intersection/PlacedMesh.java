package dev.burin.geometry.internal.intersection;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.bvh.PlacedBvh;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedMesh;
import java.util.function.IntUnaryOperator;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Triangles of a mesh under a matrix, which takes them to the space where two meshes are compared. */
public record PlacedMesh(PackedMesh mesh, PlacedBvh placed, IntUnaryOperator triangleOfElement) {
    public static PlacedMesh whole(PackedMesh mesh, Matrix4dc matrix) {
        return new PlacedMesh(mesh, new PlacedBvh(mesh.bvh(), matrix), IntUnaryOperator.identity());
    }

    /** Returns some triangles in the mesh's own space, with a hierarchy of their own. */
    public static PlacedMesh of(PackedMesh mesh, IntList triangles) {
        Bvh bvh = Bvh.over(
                triangles.size(), (element, boxes, box) -> mesh.addToBox(triangles.get(element), boxes, box), 8);
        return new PlacedMesh(mesh, new PlacedBvh(bvh, new Matrix4d()), triangles::get);
    }

    Vector3d corner(int corner, Vector3d result) {
        return placed.matrix().transformPosition(mesh.vertices().offset(mesh.corners()[corner], result));
    }
}
