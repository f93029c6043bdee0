package dev.burin.geometry.internal.bvh;

/**
 * A binary hierarchy of boxes over numbered elements. Node 0 is the root, and every node covers one stretch of
 * {@link #order()}. Immutable.
 */
public final class Bvh {
    /** No path from the root is longer, so a traversal's stack of this size cannot overflow. */
    public static final int MAX_DEPTH = 96;

    /** Tells the builder where the elements are. */
    @FunctionalInterface
    public interface Extents {
        /** Grows one of the packed {@link Boxes} to hold an element. */
        void addTo(int element, float[] boxes, int box);
    }

    private final int[] order;
    // For each node: its first place in the order, its end, and its left child or 0. The right child follows the left.
    private final int[] nodes;
    private final float[] boxes;

    Bvh(int[] order, int[] nodes, float[] boxes) {
        this.order = order;
        this.nodes = nodes;
        this.boxes = boxes;
    }

    public static Bvh over(int count, Extents extents, int leafSize) {
        return new BvhBuilder(count, extents, leafSize).build();
    }

    public int[] order() {
        return order;
    }

    /** Returns the nodes' packed {@link Boxes}. */
    public float[] boxes() {
        return boxes;
    }

    public int start(int node) {
        return nodes[3 * node];
    }

    public int end(int node) {
        return nodes[3 * node + 1];
    }

    public int size(int node) {
        return end(node) - start(node);
    }

    public boolean isLeaf(int node) {
        return nodes[3 * node + 2] == 0;
    }

    public int left(int node) {
        return nodes[3 * node + 2];
    }

    public int right(int node) {
        return nodes[3 * node + 2] + 1;
    }
}
