package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.task.internal.DerivedSource;

/** What a shape comes down to for drawing and picking. */
public abstract sealed class Packed extends DerivedSource permits PackedMesh, PackedLines, PackedPoints {
    public abstract Vertices vertices();

    /** Counts the triangles, points or line pieces. A piece is numbered by its first vertex. */
    public abstract int elementCount();

    /** Returns the hierarchy over the elements, building it on first use. */
    public abstract Bvh bvh();

    /** Forgets the hierarchy, so that a benchmark can time building it again. */
    public abstract void dropBvh();
}
