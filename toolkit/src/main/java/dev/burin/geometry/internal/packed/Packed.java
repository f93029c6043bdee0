package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.task.internal.DerivedSource;
import org.jspecify.annotations.Nullable;

/** What a shape comes down to for drawing and picking. */
public abstract sealed class Packed extends DerivedSource permits PackedMesh, PackedLines, PackedPoints {
    private static final int LEAF_ELEMENTS = 8;

    private volatile @Nullable Bvh bvh;

    /** Returns the form whose hierarchy this one uses, since it has the same elements. */
    Packed hierarchyOwner() {
        return this;
    }

    public abstract Vertices vertices();

    /** Counts the triangles, points or line pieces. A piece is numbered by its first vertex. */
    public int elementCount() {
        return vertices().count();
    }

    /** Grows one of some packed boxes to hold an element. */
    abstract void addToBox(int element, float[] boxes, int box);

    /** Returns the hierarchy over the elements, building it on first use. */
    public final Bvh bvh() {
        Packed owner = hierarchyOwner();
        Bvh built = owner.bvh;
        return built != null ? built : owner.buildBvh();
    }

    /** Forgets the hierarchy, so that a benchmark can time building it again. */
    public final void dropBvh() {
        hierarchyOwner().bvh = null;
    }

    Bvh newBvh() {
        return Bvh.over(elementCount(), this::addToBox, LEAF_ELEMENTS);
    }

    private synchronized Bvh buildBvh() {
        Bvh built = bvh;
        if (built == null) {
            built = newBvh();
            bvh = built;
        }
        return built;
    }
}
