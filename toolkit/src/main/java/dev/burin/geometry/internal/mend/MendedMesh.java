package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.packed.MeshSource;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.task.TaskContext;
import java.util.Arrays;

/**
 * A packed mesh after mending.
 *
 * @param mesh the very mesh that was given, if it had nothing to mend
 * @param tolerance how far a vertex may lie from where it was meant: the step of its rounding, or the widest gap closed
 */
public record MendedMesh(PackedMesh mesh, double tolerance) {
    /** Mends a mesh. Its triangles keep their numbers, but a mesh that changes loses any supplied edges. */
    public static MendedMesh of(PackedMesh mesh, TaskContext context) {
        float[] xyz = mesh.vertices().xyz();
        var positions = new double[xyz.length];
        Arrays.setAll(positions, i -> xyz[i]);
        Mended mended = Mender.mend(positions, mesh.corners(), Rounding.step(mesh.vertices()), true, context);
        if (!mended.isChanged()) {
            return new MendedMesh(mesh, mended.tolerance());
        }
        int[] colors = mesh.colors();
        float[] uvs = mesh.uvs();
        MeshSource source = new MeshSource(mesh.vertices(), mended.corners(), mesh.creaseDegrees())
                .withCornerData(
                        mesh.hasSuppliedNormals() ? normals(mesh, mended) : null,
                        colors == null ? null : mended.colors(colors),
                        uvs == null ? null : mended.values(uvs, 2));
        return new MendedMesh(new PackedMesh(source, context), mended.tolerance());
    }

    private static int[] normals(PackedMesh mesh, Mended mended) {
        float[] xyz = mended.normals(PackedNormals.unpackAll(mesh.normals()));
        var packed = new int[xyz.length / 3];
        Arrays.setAll(packed, i -> PackedNormals.pack(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]));
        return packed;
    }
}
