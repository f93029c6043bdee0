package dev.burin.geometry.internal.distance;

import org.joml.Vector3d;

/** Descends two hierarchies together, nearer pairs first, to the pairs of leaves that are within reach. */
final class PairDescent {
    /** Searches pairs of leaves. */
    interface Visitor {
        /** Returns the distance from which pairs are no longer of interest. */
        double reach();

        void visit(int leaf, int otherLeaf);
    }

    private final PlacedTree one;
    private final PlacedTree other;
    private final Visitor visitor;
    private final Vector3d middle = new Vector3d();
    private final Vector3d half = new Vector3d();
    private final Vector3d otherMiddle = new Vector3d();
    private final Vector3d otherHalf = new Vector3d();

    private PairDescent(PlacedTree one, PlacedTree other, Visitor visitor) {
        this.one = one;
        this.other = other;
        this.visitor = visitor;
    }

    static void run(PlacedTree one, PlacedTree other, Visitor visitor) {
        var descent = new PairDescent(one, other, visitor);
        descent.descend(0, 0, descent.gap(0, 0));
    }

    private void descend(int node, int otherNode, double gap) {
        if (Math.max(gap, 0) >= visitor.reach()) {
            return;
        }
        if (one.bvh.isLeaf(node) && other.bvh.isLeaf(otherNode)) {
            visitor.visit(node, otherNode);
            return;
        }
        enclose(node, otherNode);
        boolean splitOne = other.bvh.isLeaf(otherNode)
                || (!one.bvh.isLeaf(node) && half.lengthSquared() >= otherHalf.lengthSquared());
        int left = splitOne ? one.bvh.left(node) : node;
        int right = splitOne ? one.bvh.right(node) : node;
        int otherLeft = splitOne ? otherNode : other.bvh.left(otherNode);
        int otherRight = splitOne ? otherNode : other.bvh.right(otherNode);
        double leftGap = gap(left, otherLeft);
        double rightGap = gap(right, otherRight);
        if (leftGap <= rightGap) {
            descend(left, otherLeft, leftGap);
            descend(right, otherRight, rightGap);
        } else {
            descend(right, otherRight, rightGap);
            descend(left, otherLeft, leftGap);
        }
    }

    /** Returns the distance between two nodes' boxes; if they overlap, minus the depth, so that the deeper go first. */
    private double gap(int node, int otherNode) {
        enclose(node, otherNode);
        Vector3d apart = middle.sub(otherMiddle).absolute().sub(half).sub(otherHalf);
        double widest = Math.max(apart.x, Math.max(apart.y, apart.z));
        return widest <= 0 ? widest : Vector3d.length(Math.max(apart.x, 0), Math.max(apart.y, 0), Math.max(apart.z, 0));
    }

    private void enclose(int node, int otherNode) {
        one.enclose(node, middle, half);
        other.enclose(otherNode, otherMiddle, otherHalf);
    }
}
