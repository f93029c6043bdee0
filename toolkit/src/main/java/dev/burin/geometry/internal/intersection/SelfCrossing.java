package dev.burin.geometry.internal.intersection;

import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import java.util.concurrent.atomic.AtomicBoolean;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Finds out whether a mesh passes through itself, by walking its hierarchy against itself. */
public final class SelfCrossing extends MeshIntersector {
    // Nodes with more triangles than this are shared out among the cores.
    private static final int GRAIN = 2048;

    private final int[] corners;
    private final double error;
    private final AtomicBoolean found;

    private SelfCrossing(PlacedMesh whole, double error, AtomicBoolean found, TaskContext context) {
        super(whole, whole, error, context);
        corners = whole.mesh().corners();
        this.error = error;
        this.found = found;
    }

    /** Tells whether two triangles with no vertex in common reach through each other by more than an error. */
    public static boolean isIn(PackedMesh mesh, double error, TaskContext context) {
        Bvh bvh = mesh.bvh();
        var tasks = new IntList();
        bvh.traverse(
                node -> {
                    tasks.add(node);
                    return bvh.size(node) > GRAIN;
                },
                triangle -> {});
        var found = new AtomicBoolean();
        PlacedMesh whole = PlacedMesh.whole(mesh, new Matrix4d());
        context.forEach(tasks.size(), () -> new SelfCrossing(whole, error, found, context), (walk, task) -> {
            int top = tasks.get(task);
            bvh.traverse(top, new Vector3d(), node -> walk.crossHalves(bvh, node) && bvh.size(top) <= GRAIN, t -> {});
        });
        return found.get();
    }

    private boolean crossHalves(Bvh bvh, int node) {
        pairs.run(bvh.isLeaf(node) ? node : bvh.left(node), bvh.isLeaf(node) ? node : bvh.right(node));
        return !found.get();
    }

    @Override
    public boolean opens(int node, int otherNode) {
        return !found.get();
    }

    @Override
    protected boolean wants(int triangle, int otherTriangle, boolean sameLeaf) {
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            int vertex = corners[corner];
            int at = 3 * otherTriangle;
            if (vertex == corners[at] || vertex == corners[at + 1] || vertex == corners[at + 2]) {
                return false;
            }
        }
        return !sameLeaf || triangle < otherTriangle;
    }

    @Override
    protected void crossed(int triangle, int otherTriangle) {
        if (lastEnd(0).distance(lastEnd(1)) > error) {
            found.set(true);
        }
    }
}
