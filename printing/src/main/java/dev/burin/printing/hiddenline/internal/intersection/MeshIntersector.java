package dev.burin.printing.hiddenline.internal.intersection;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.bvh.PairTraversal;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.printing.hiddenline.internal.projection.Duplicates;
import dev.burin.printing.hiddenline.internal.projection.RoundingError;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Walks two meshes' hierarchies together to the triangles that may cross. Not thread-safe. */
final class MeshIntersector {
    private static final int MIXED = -1;
    private static final int NONE = -2;

    private final TaskContext context;
    private final List<PlacedTriangle> ours = new ArrayList<>();
    private final List<PlacedTriangle> theirs = new ArrayList<>();

    MeshIntersector(TaskContext context) {
        this.context = context;
    }

    /** Returns the ends of the segments along which two meshes cross. */
    DoubleList between(PlacedMesh one, PlacedMesh other, double error) {
        var walk = new Walk(one, other, error, null);
        walk.pairs.run(0, 0);
        return walk.crossing.ends;
    }

    /** Returns the same for the shells of one mesh, in its own space. */
    DoubleList betweenShells(PackedMesh mesh) {
        var placed = new PlacedMesh(mesh, new Matrix4d());
        var walk = new Walk(
                placed,
                placed,
                RoundingError.within(mesh.vertices()),
                mesh.shells().shellOfTriangle());
        placed.bvh.traverse(walk::crossChildren, triangle -> {});
        return walk.crossing.ends;
    }

    private final class Walk implements PairTraversal.Visitor {
        final PairTraversal pairs;
        final TriangleIntersector crossing;
        private final PlacedMesh one;
        private final PlacedMesh other;
        private final double error;
        private final int @Nullable [] shells;
        private final int[] shellOfNode;

        Walk(PlacedMesh one, PlacedMesh other, double error, int @Nullable [] shells) {
            this.one = one;
            this.other = other;
            this.error = error;
            this.shells = shells;
            crossing = new TriangleIntersector(one, other, error);
            shellOfNode = shells == null ? new int[0] : labelNodes(one.mesh, shells);
            pairs = new PairTraversal(one.placedBvh, other.placedBvh, this);
        }

        /** Crosses the two halves of a node, or a leaf with itself, and tells whether it holds several shells. */
        boolean crossChildren(int node) {
            if (shellOfNode[node] == MIXED) {
                boolean isLeaf = one.bvh.isLeaf(node);
                pairs.run(isLeaf ? node : one.bvh.left(node), isLeaf ? node : one.bvh.right(node));
            }
            return shellOfNode[node] == MIXED;
        }

        @Override
        public double reach() {
            return error;
        }

        @Override
        public boolean opens(int node, int otherNode) {
            return shells == null || mayDiffer(shellOfNode[node], shellOfNode[otherNode]);
        }

        @Override
        public void visit(int node, int otherNode, double[] boxes, int box, int otherBox) {
            context.checkCancelled();
            int count = load(one, node, boxes, otherBox, ours);
            int otherCount = count == 0 ? 0 : load(other, otherNode, boxes, box, theirs);
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < otherCount; j++) {
                    PlacedTriangle a = ours.get(i);
                    PlacedTriangle b = theirs.get(j);
                    if (shells == null
                            || (shells[a.triangle] != shells[b.triangle]
                                    && (node != otherNode || a.triangle < b.triangle))) {
                        crossing.cross(a, b);
                    }
                }
            }
        }

        /** Reads those of a leaf's triangles that reach a box, and returns how many they are. */
        private int load(PlacedMesh mesh, int leaf, double[] boxes, int box, List<PlacedTriangle> facets) {
            int count = 0;
            for (int place = mesh.bvh.start(leaf); place < mesh.bvh.end(leaf); place++) {
                if (count == facets.size()) {
                    facets.add(new PlacedTriangle());
                }
                count += facets.get(count).load(mesh, mesh.bvh.order()[place], boxes, box, error) ? 1 : 0;
            }
            return count;
        }
    }

    private static boolean mayDiffer(int shell, int otherShell) {
        return shell != NONE && otherShell != NONE && (shell == MIXED || shell != otherShell);
    }

    /** Returns the one shell that each node's triangles belong to, {@link #MIXED}, or {@link #NONE}. */
    private static int[] labelNodes(PackedMesh mesh, int[] shells) {
        Bvh bvh = mesh.bvh();
        var labels = new int[bvh.boxes().length / 6];
        for (int node = labels.length - 1; node >= 0; node--) {
            labels[node] = bvh.isLeaf(node) ? NONE : merged(labels[bvh.left(node)], labels[bvh.right(node)]);
            for (int place = bvh.start(node); bvh.isLeaf(node) && place < bvh.end(node); place++) {
                int triangle = bvh.order()[place];
                // Copies have the same middle, so the hierarchy lists them together.
                boolean repeat = Duplicates.isRepeat(mesh, triangle)
                        || (place > 0 && Duplicates.haveSameCorners(mesh, triangle, bvh.order()[place - 1]));
                labels[node] = merged(labels[node], repeat ? NONE : shells[triangle]);
            }
        }
        return labels;
    }

    private static int merged(int shell, int otherShell) {
        if (shell == NONE || otherShell == NONE) {
            return Math.max(shell, otherShell);
        }
        return shell == otherShell ? shell : MIXED;
    }
}
