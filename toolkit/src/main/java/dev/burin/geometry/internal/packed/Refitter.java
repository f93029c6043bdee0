package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives a mesh's hierarchy new boxes for moved vertices, a subtree at a time on every core. Immutable. */
final class Refitter {
    // The boxes of a subtree of so many triangles stay within a core's own cache.
    private static final int SUBTREE_TRIANGLES = 1 << 15;

    /** Some nodes, with children before their parents. */
    private static final class Subtree {
        final IntList leaves = new IntList();
        /** Where the X of each leaf's vertices is. The last of each leaf has its sign bit set. */
        final IntList offsets = new IntList();

        final IntList branches = new IntList();
    }

    private final PackedMesh mesh;
    private final Bvh tree;
    private final List<Subtree> subtrees = new ArrayList<>();
    private final Subtree top = new Subtree();

    Refitter(PackedMesh mesh) {
        this.mesh = mesh;
        tree = mesh.bvh();
        var lastLeaf = new int[mesh.vertices().count()];
        Arrays.fill(lastLeaf, -1);
        gather(0, top, lastLeaf);
    }

    private void gather(int node, Subtree above, int[] lastLeaf) {
        Subtree own = above;
        if (above.equals(top) && tree.size(node) <= SUBTREE_TRIANGLES) {
            own = new Subtree();
            subtrees.add(own);
        }
        if (!tree.isLeaf(node)) {
            gather(tree.left(node), own, lastLeaf);
            gather(tree.right(node), own, lastLeaf);
            own.branches.add(node);
            return;
        }
        own.leaves.add(node);
        for (int i = 3 * tree.start(node); i < 3 * tree.end(node); i++) {
            int vertex = mesh.corners()[3 * tree.order()[i / 3] + i % 3];
            if (lastLeaf[vertex] != node) {
                lastLeaf[vertex] = node;
                own.offsets.add(3 * vertex);
            }
        }
        own.offsets.add(own.offsets.removeLast() | Integer.MIN_VALUE);
    }

    Bvh refit(Vertices moved) {
        var boxes = new float[tree.boxes().length];
        TaskContext.unattended().forEach(subtrees.size(), index -> refit(subtrees.get(index), moved.xyz(), boxes));
        refit(top, moved.xyz(), boxes);
        return tree.withBoxes(boxes);
    }

    private void refit(Subtree subtree, float[] xyz, float[] boxes) {
        int place = 0;
        for (int leaf = 0; leaf < subtree.leaves.size(); leaf++) {
            place = enclose(subtree.offsets, place, xyz, boxes, subtree.leaves.get(leaf));
        }
        for (int branch = 0; branch < subtree.branches.size(); branch++) {
            int at = 6 * subtree.branches.get(branch);
            int left = 6 * tree.left(subtree.branches.get(branch));
            for (int axis = 0; axis < 3; axis++) {
                boxes[at + axis] = Math.min(boxes[left + axis], boxes[left + 6 + axis]);
                boxes[at + 3 + axis] = Math.max(boxes[left + 3 + axis], boxes[left + 9 + axis]);
            }
        }
    }

    /** Fills in a leaf's box, and returns where the next leaf's vertices start. */
    private static int enclose(IntList offsets, int start, float[] xyz, float[] boxes, int node) {
        // The least of some floats takes branches that cannot be predicted, and the least of some ints takes none.
        int lowX = Integer.MAX_VALUE;
        int lowY = lowX;
        int lowZ = lowX;
        int highX = Integer.MIN_VALUE;
        int highY = highX;
        int highZ = highX;
        int place = start;
        int at;
        do {
            at = offsets.get(place++);
            int first = at & Integer.MAX_VALUE;
            int x = ordered(Float.floatToRawIntBits(xyz[first]));
            int y = ordered(Float.floatToRawIntBits(xyz[first + 1]));
            int z = ordered(Float.floatToRawIntBits(xyz[first + 2]));
            lowX = Math.min(lowX, x);
            lowY = Math.min(lowY, y);
            lowZ = Math.min(lowZ, z);
            highX = Math.max(highX, x);
            highY = Math.max(highY, y);
            highZ = Math.max(highZ, z);
        } while (at >= 0);
        boxes[6 * node] = Float.intBitsToFloat(ordered(lowX));
        boxes[6 * node + 1] = Float.intBitsToFloat(ordered(lowY));
        boxes[6 * node + 2] = Float.intBitsToFloat(ordered(lowZ));
        boxes[6 * node + 3] = Float.intBitsToFloat(ordered(highX));
        boxes[6 * node + 4] = Float.intBitsToFloat(ordered(highY));
        boxes[6 * node + 5] = Float.intBitsToFloat(ordered(highZ));
        return place;
    }

    /** Turns a float's bits into an int that sorts as the float does, or back again. */
    private static int ordered(int bits) {
        return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
    }
}
