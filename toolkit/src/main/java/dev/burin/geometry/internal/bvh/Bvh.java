package dev.burin.geometry.internal.bvh;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A binary hierarchy of boxes over numbered elements. Node 0 is the root, and every node covers one stretch of
 * {@link #order()}. Immutable.
 */
public final class Bvh {
    /** No path from the root is longer, so a traversal cannot overflow the stack. */
    public static final int MAX_DEPTH = 96;

    private static final Vector3dc ANY_ORDER = new Vector3d();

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

    /**
     * Goes down through the nodes that pass a test, and visits the elements of the leaves among them. A test may also
     * deal with a whole node itself, and then refuse it.
     */
    public void traverse(IntPredicate opens, IntConsumer visitor) {
        traverse(0, ANY_ORDER, opens, visitor);
    }

    /** Does the same below one node. Of two children, the one whose middle comes first along a direction goes first. */
    public void traverse(int node, Vector3dc direction, IntPredicate opens, IntConsumer visitor) {
        if (order.length > 0) {
            descend(node, direction.x(), direction.y(), direction.z(), opens, visitor);
        }
    }

    private void descend(int top, double x, double y, double z, IntPredicate opens, IntConsumer visitor) {
        int node = top;
        while (opens.test(node)) {
            int left = left(node);
            if (left == 0) {
                for (int place = start(node), end = end(node); place < end; place++) {
                    visitor.accept(order[place]);
                }
                return;
            }
            int at = 6 * left;
            double lead = x * (boxes[at] + boxes[at + 3] - boxes[at + 6] - boxes[at + 9])
                    + y * (boxes[at + 1] + boxes[at + 4] - boxes[at + 7] - boxes[at + 10])
                    + z * (boxes[at + 2] + boxes[at + 5] - boxes[at + 8] - boxes[at + 11]);
            descend(lead > 0 ? left + 1 : left, x, y, z, opens, visitor);
            node = lead > 0 ? left : left + 1;
        }
    }

    /** Returns the same tree over elements that have moved. It takes over their boxes. */
    public Bvh withBoxes(float[] newBoxes) {
        return new Bvh(order, nodes, newBoxes);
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
