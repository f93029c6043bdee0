package dev.burin.printing.hiddenline.internal.intersection;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.intersection.MeshIntersector;
import dev.burin.geometry.internal.intersection.PlacedMesh;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.printing.hiddenline.internal.projection.Duplicates;
import dev.burin.printing.hiddenline.internal.projection.RoundingError;
import dev.burin.task.TaskContext;
import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/**
 * Crosses the shells of one mesh, by walking its hierarchy against itself wherever a node holds several. That cannot
 * tell apart shells that nearly coincide, so it takes those for one, and they are then crossed pair by pair.
 */
final class ShellIntersector extends MeshIntersector {
    private static final int MIXED = -1;
    private static final int NONE = -2;
    private static final int CROWD = Integer.MAX_VALUE;
    // Fewer triangles enclose nothing.
    private static final int MIN_SOLID = 4;

    private final int[] shells;
    private final int[] shellOfNode;

    private ShellIntersector(PlacedMesh whole, int[] shells, double error, TaskContext context) {
        super(whole, whole, error, context);
        this.shells = shells;
        shellOfNode = labelNodes(whole.mesh(), shells);
    }

    /** Returns the ends of the segments, in the mesh's own space. */
    static DoubleList within(PackedMesh mesh, TaskContext context) {
        double error = RoundingError.within(mesh.vertices());
        int[] shells = Objects.requireNonNull(mesh.shells().shellOfTriangle()).clone();
        List<IntList> solids = solidsOf(mesh, shells);
        float[] boxes = Boxes.empty(solids.size());
        context.forEach(solids.size(), solid -> {
            for (int i = 0; i < solids.get(solid).size(); i++) {
                mesh.addToBox(solids.get(solid).get(i), boxes, solid);
            }
        });
        var candidates = new CandidatePairs(boxes, context);
        Map<Integer, PlacedMesh> crowd = new LinkedHashMap<>();
        for (int solid = 0; solid < solids.size(); solid++) {
            if (candidates.isCrowded(solid)) {
                crowd.put(solid, PlacedMesh.of(mesh, solids.get(solid)));
                IntStream.of(solids.get(solid).toArray()).forEach(triangle -> shells[triangle] = CROWD);
            }
        }
        var walk = new ShellIntersector(PlacedMesh.whole(mesh, new Matrix4d()), shells, error, context);
        Bvh bvh = mesh.bvh();
        bvh.traverse(node -> walk.crossHalves(bvh, node), triangle -> {});
        DoubleList ends = walk.ends();
        crowd.forEach((solid, placed) -> candidates.forEachPartner(solid, other -> {
            if (crowd.get(other) != null) {
                ends.addAll(between(placed, crowd.get(other), error, context).toArray());
            }
        }));
        return ends;
    }

    /** Returns the triangles of each shell that may be a solid, and is no copy welded onto another. */
    private static List<IntList> solidsOf(PackedMesh mesh, int[] shells) {
        var sizes = new int[DisjointSets.count(shells)];
        for (int shell : shells) {
            sizes[shell]++;
        }
        Map<IntBuffer, IntList> byFirstTriangle = new LinkedHashMap<>();
        var members = new IntList[sizes.length];
        for (int triangle = 0; triangle < shells.length; triangle++) {
            int shell = shells[triangle];
            if (sizes[shell] >= MIN_SOLID) {
                members[shell] = new IntList(sizes[shell]);
                byFirstTriangle.putIfAbsent(IntBuffer.wrap(mesh.corners(), 3 * triangle, 3), members[shell]);
                sizes[shell] = 0;
            }
            if (members[shell] != null) {
                members[shell].add(triangle);
            }
        }
        return List.copyOf(byFirstTriangle.values());
    }

    /** Crosses the two halves of a node, or a leaf with itself, and tells whether it holds several shells. */
    private boolean crossHalves(Bvh bvh, int node) {
        if (shellOfNode[node] == MIXED) {
            pairs.run(bvh.isLeaf(node) ? node : bvh.left(node), bvh.isLeaf(node) ? node : bvh.right(node));
        }
        return shellOfNode[node] == MIXED;
    }

    @Override
    public boolean opens(int node, int otherNode) {
        int shell = shellOfNode[node];
        return shell != NONE && shellOfNode[otherNode] != NONE && (shell == MIXED || shell != shellOfNode[otherNode]);
    }

    @Override
    protected boolean wants(int triangle, int otherTriangle, boolean sameLeaf) {
        return shells[triangle] != shells[otherTriangle] && (!sameLeaf || triangle < otherTriangle);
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
