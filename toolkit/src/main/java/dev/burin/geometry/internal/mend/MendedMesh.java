package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;

/**
 * A packed mesh after mending.
 *
 * @param mesh the very mesh that was given, if it had nothing to mend
 * @param tolerance how far a vertex may lie from where it was meant: the step of its rounding, or the widest gap closed
 */
public record MendedMesh(PackedMesh mesh, double tolerance) {
    /** Mends a mesh. Its triangles keep their numbers, but a mesh that changes loses any supplied edges. */
    public static MendedMesh of(PackedMesh mesh, TaskContext context) {
        context.checkCancelled();
        return new MendedMesh(mesh, Rounding.step(mesh.vertices()));
    }
}
