package dev.burin.printing.hiddenline.internal.intersection;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.bvh.PlacedBvh;
import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** A mesh under a matrix, which gives its points and boxes in the space where two meshes are compared. */
final class PlacedMesh {
    final PackedMesh mesh;
    final Bvh bvh;
    final PlacedBvh placedBvh;

    PlacedMesh(PackedMesh mesh, Matrix4dc matrix) {
        this.mesh = mesh;
        bvh = mesh.bvh();
        placedBvh = new PlacedBvh(bvh, matrix);
    }

    Vector3d corner(int corner, Vector3d result) {
        return placedBvh.matrix().transformPosition(mesh.vertices().offset(mesh.corners()[corner], result));
    }
}
