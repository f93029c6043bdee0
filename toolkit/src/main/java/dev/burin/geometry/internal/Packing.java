package dev.burin.geometry.internal;

import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The engine's way to a shape's packed arrays. */
public final class Packing {
    private Packing() {}

    public static Packed of(PackedSource shape) {
        return shape.packed();
    }

    /** Returns a mesh with another packed form of the same triangles. */
    public static PackedSource repacked(PackedSource mesh, PackedMesh packed) {
        return mesh.repacked(packed);
    }

    public static NumberingSource.Numbering numberingOf(NumberingSource builder) {
        return builder.numbering();
    }

    /** Extends a matrix from the shape's own space so that it applies to the packed floats. */
    public static Matrix4dc worldFromPacked(PackedSource shape, Matrix4dc worldFromObject) {
        Matrix4d objectFromPacked = shape.objectFromPacked();
        return objectFromPacked == null ? worldFromObject : worldFromObject.mul(objectFromPacked, objectFromPacked);
    }
}
