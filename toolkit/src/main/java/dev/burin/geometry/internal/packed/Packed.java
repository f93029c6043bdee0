package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.bvh.Bvh;

/** What a shape comes down to for drawing and picking. */
public sealed interface Packed permits PackedMesh, PackedLines, PackedPoints {
    Vertices vertices();

    /** Counts the triangles, points or line pieces. A piece is numbered by its first vertex. */
    int elementCount();

    /** Returns the hierarchy over the elements, building it on first use. */
    Bvh bvh();

    /** Forgets the hierarchy, so that a benchmark can time building it again. */
    void dropBvh();
}
