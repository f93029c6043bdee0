package dev.burin.scene.internal;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.packed.Vertices;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Grows a box around one placed shape after another. */
public final class ShapeBounds {
    private ShapeBounds() {}

    /** Returns the least box that holds another and a shape. Most surfaces lie well inside, and are not read. */
    public static Bounds including(Bounds found, Shape shape, Matrix4dc placement) {
        boolean inside = shape instanceof Surface
                && found.contains(
                        boxOf(Packing.of(shape).vertices()).transformed(Packing.worldFromPacked(shape, placement)));
        return inside ? found : found.union(shape.bounds(placement));
    }

    /** Returns the box of packed vertices, in their own space. */
    public static Bounds boxOf(Vertices vertices) {
        float[] box = vertices.box();
        return vertices.count() == 0
                ? Bounds.EMPTY
                : Bounds.of(new Vector3d(box[0], box[1], box[2]), new Vector3d(box[3], box[4], box[5]));
    }
}
