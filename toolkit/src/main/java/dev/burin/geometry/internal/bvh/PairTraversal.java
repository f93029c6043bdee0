package dev.burin.geometry.internal.bvh;

import java.util.Arrays;
import org.joml.Vector3d;

/** Goes down two hierarchies together, nearer pairs first, to the pairs of leaves within reach. Not thread-safe. */
public final class PairTraversal {
    /** Searches pairs of leaves. */
    public interface Visitor {
        /** Returns the distance from which pairs are of no interest. It may shrink with each visit. */
        double reach();

        /** Tells whether a pair of nodes that is within reach may hold anything of interest. */
        default boolean opens(int node, int otherNode) {
            return true;
        }

        /** Is given two leaves, and where in {@code boxes} each one's middle and half sizes are. */
        void visit(int leaf, int otherLeaf, double[] boxes, int box, int otherBox);
    }

    private final PlacedBvh one;
    private final PlacedBvh other;
    private final Visitor visitor;
    // A stack, with the boxes of two children for each step down either hierarchy.
    private double[] boxes = new double[12 * 16];

    public PairTraversal(PlacedBvh one, PlacedBvh other, Visitor visitor) {
        this.one = one;
        this.other = other;
        this.visitor = visitor;
    }

    /** Searches below a node of each hierarchy. */
    public void run(int node, int otherNode) {
        one.enclose(node, boxes, 0);
        other.enclose(otherNode, boxes, 6);
        descend(node, otherNode, 0, 6, 12, gap(0, 6));
    }

    private void descend(int node, int otherNode, int box, int otherBox, int free, double gap) {
        if (Math.max(gap, 0) >= visitor.reach() || !visitor.opens(node, otherNode)) {
            return;
        }
        boolean isLeaf = one.bvh().isLeaf(node);
        boolean otherIsLeaf = other.bvh().isLeaf(otherNode);
        if (isLeaf && otherIsLeaf) {
            visitor.visit(node, otherNode, boxes, box, otherBox);
            return;
        }
        if (free == boxes.length) {
            boxes = Arrays.copyOf(boxes, 2 * free);
        }
        boolean splitsOne = otherIsLeaf || (!isLeaf && size(box) >= size(otherBox));
        PlacedBvh split = splitsOne ? one : other;
        int left = split.bvh().left(splitsOne ? node : otherNode);
        split.enclose(left, boxes, free);
        split.enclose(left + 1, boxes, free + 6);
        double leftGap = gap(free, splitsOne ? otherBox : box);
        double rightGap = gap(free + 6, splitsOne ? otherBox : box);
        int nearer = leftGap <= rightGap ? 0 : 1;
        for (int turn = 0; turn < 2; turn++) {
            int child = nearer ^ turn;
            descend(
                    splitsOne ? left + child : node,
                    splitsOne ? otherNode : left + child,
                    splitsOne ? free + 6 * child : box,
                    splitsOne ? otherBox : free + 6 * child,
                    free + 12,
                    child == 0 ? leftGap : rightGap);
        }
    }

    /** Returns the distance between two boxes; if they overlap, minus the depth, so that the deeper go first. */
    private double gap(int box, int otherBox) {
        double x = Math.abs(boxes[box] - boxes[otherBox]) - boxes[box + 3] - boxes[otherBox + 3];
        double y = Math.abs(boxes[box + 1] - boxes[otherBox + 1]) - boxes[box + 4] - boxes[otherBox + 4];
        double z = Math.abs(boxes[box + 2] - boxes[otherBox + 2]) - boxes[box + 5] - boxes[otherBox + 5];
        double widest = Math.max(x, Math.max(y, z));
        return widest <= 0 ? widest : Vector3d.length(Math.max(x, 0), Math.max(y, 0), Math.max(z, 0));
    }

    private double size(int box) {
        return Vector3d.lengthSquared(boxes[box + 3], boxes[box + 4], boxes[box + 5]);
    }
}
