package dev.burin.geometry;

import dev.burin.geometry.internal.PackedSource;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.packed.Vertices;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Something that a segment can hold. Immutable, and equal only to itself. More kinds may come. */
public abstract class Shape extends PackedSource {
    Shape() {}

    /** Returns the least box around the shape as it is drawn. Text and images count by their anchors. */
    public final Bounds bounds() {
        return bounds(new Matrix4d());
    }

    /** Returns the least box around the shape once an affine matrix has moved it. */
    public Bounds bounds(Matrix4dc placement) {
        Vertices vertices = packed().vertices();
        Matrix4dc matrix = Packing.worldFromPacked(this, placement);
        if (vertices.count() == 0 || (matrix.properties() & Matrix4dc.PROPERTY_TRANSLATION) != 0) {
            return Bounds.of(vertices.box()).transformed(matrix);
        }
        var low = new Vector3d(Double.POSITIVE_INFINITY);
        var high = new Vector3d(Double.NEGATIVE_INFINITY);
        vertices.enclose(matrix, low, high);
        return Bounds.of(low, high);
    }
}
