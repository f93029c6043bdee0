package dev.burin.feature.internal;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.Recognition;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import java.util.OptionalDouble;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * A placed surface, as the mesh from which its features are read.
 *
 * @param matrix takes the mesh's own space to the world's
 */
public record Body(Mesh mesh, Matrix4dc matrix) {
    private record Template(Mesh mesh) {}

    /** Recognises the faces of an imported mesh and of a simple solid. A host's own mesh is taken as it is. */
    public static Body of(Surface surface, Matrix4dc placement, TaskContext context) {
        // Recognition is one step of many, and must not report the whole as done.
        TaskContext quiet = context.stage(0, 0);
        if (surface instanceof Mesh mesh) {
            return new Body(Recognition.isRequested(mesh) ? mesh.recognized(quiet) : mesh, placement);
        }
        // All spheres, say, share one mesh of unit size, which so is recognised and integrated once.
        var packed = (PackedMesh) Packing.of(surface);
        Template template = Derived.of(
                packed,
                Template.class,
                () -> new Template(Mesh.builder()
                        .positions(packed.vertices().xyz(), new Vector3d())
                        .triangles(packed.corners())
                        .build(quiet)
                        .recognized(quiet)));
        return new Body(template.mesh(), Packing.worldFromPacked(surface, placement));
    }

    public PackedMesh packed() {
        return (PackedMesh) Packing.of(mesh);
    }

    public Matrix4dc worldFromPacked() {
        return Packing.worldFromPacked(mesh, matrix);
    }

    /** Returns the factor by which a matrix scales every length, if there is one. */
    public static OptionalDouble uniformScale(Matrix4dc matrix) {
        var linear = new Matrix3d(matrix);
        double scale = Math.cbrt(Math.abs(linear.determinant()));
        Matrix3d metric = linear.transpose(new Matrix3d()).mul(linear).scale(1 / (scale * scale));
        // Admits a rotation that has been through floats.
        return metric.equals(new Matrix3d(), 1e-6) ? OptionalDouble.of(scale) : OptionalDouble.empty();
    }
}
