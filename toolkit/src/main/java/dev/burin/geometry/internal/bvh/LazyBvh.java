package dev.burin.geometry.internal.bvh;

import org.jspecify.annotations.Nullable;

/** A hierarchy that is built when it is first wanted, by one thread only. */
public final class LazyBvh {
    private static final int LEAF_ELEMENTS = 8;

    private volatile @Nullable Bvh bvh;

    public Bvh get(int count, Bvh.Extents extents) {
        Bvh built = bvh;
        return built != null ? built : build(count, extents);
    }

    private synchronized Bvh build(int count, Bvh.Extents extents) {
        Bvh built = bvh;
        if (built == null) {
            built = Bvh.over(count, extents, LEAF_ELEMENTS);
            bvh = built;
        }
        return built;
    }

    public void drop() {
        bvh = null;
    }
}
