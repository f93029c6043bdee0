package dev.burin.io.internal.mesh;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.geometry.internal.ray.RayCast;
import dev.burin.task.TaskContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Finds the shells that are cavities. A cavity is closed and inside out, and the smallest shell around it faces
 * outwards. Any other inside-out shell is a body that was wound the wrong way.
 */
final class Cavities {
    private static final int PROBES = 24;
    // Skew, so that rays do not run along the faces of parts that are square to the axes.
    private static final Vector3dc SKEW = new Vector3d(0.5377, 0.3188, 0.7805);

    private final List<Mesh> shells;
    private final List<Bounds> boxes;
    // The shells from the least volume to the greatest. A place in this array is a rank.
    private final int[] bySize;
    private final int[] ranks;
    private final Bvh index;

    private Cavities(List<Mesh> shells) {
        this.shells = shells;
        boxes = shells.stream().map(Mesh::bounds).toList();
        bySize = IntStream.range(0, shells.size())
                .boxed()
                .sorted(Comparator.comparingDouble(shell -> Math.abs(volume(shell))))
                .mapToInt(Integer::intValue)
                .toArray();
        ranks = new int[bySize.length];
        IntStream.range(0, ranks.length).forEach(rank -> ranks[bySize[rank]] = rank);
        index = Bvh.over(
                shells.size(),
                (shell, packed, box) -> Boxes.addRoundedOutwards(
                        packed, box, boxes.get(shell).min(), boxes.get(shell).max()),
                2);
    }

    /** Returns, for each shell, the one that it is a cavity of, or else itself. */
    static int[] owners(List<Mesh> shells, TaskContext context) {
        int[] owners = IntStream.range(0, shells.size()).toArray();
        int[] hollows = Arrays.stream(owners)
                .filter(shell -> packed(shells.get(shell)).shells().orientation() < 0)
                .toArray();
        if (hollows.length > 0 && hollows.length < shells.size()) {
            var cavities = new Cavities(shells);
            context.forEach(
                    hollows.length,
                    RayCast::new,
                    (ray, i) -> owners[hollows[i]] = cavities.ownerOf(hollows[i], ray, context));
        }
        return owners;
    }

    private int ownerOf(int hollow, RayCast ray, TaskContext context) {
        IntPredicate isAround = shell -> boxes.get(shell).contains(boxes.get(hollow))
                && Math.abs(volume(shell)) > -volume(hollow)
                && encloses(shell, shells.get(hollow), ray, context);
        // In a deep nest the index would list most of the shells, while the answer is among the next few in size.
        int end = Math.min(bySize.length, ranks[hollow] + 2 * (int) Math.sqrt(bySize.length));
        int around = Arrays.stream(bySize, ranks[hollow], end)
                .filter(isAround)
                .findFirst()
                .orElseGet(() -> {
                    IntStream.Builder near = IntStream.builder();
                    ray.aim(boxes.get(hollow).center(), SKEW, 0, 0).traverse(index, shell -> near.add(ranks[shell]));
                    return near.build()
                            .filter(rank -> rank >= end)
                            .sorted()
                            .map(rank -> bySize[rank])
                            .filter(isAround)
                            .findFirst()
                            .orElse(hollow);
                });
        return volume(around) > 0 ? around : hollow;
    }

    /** Tells whether rays from a spread of a mesh's vertices all leave a shell more often than they enter it. */
    private boolean encloses(int shell, Mesh inner, RayCast ray, TaskContext context) {
        context.checkCancelled();
        int probes = Math.min(PROBES, inner.vertexCount());
        return IntStream.range(0, probes).allMatch(probe -> {
            Vector3dc from = inner.vertex((int) ((long) probe * inner.vertexCount() / probes));
            Vector3d along = SKEW.mul(probe % 2 == 0 ? 1 : -1, new Vector3d());
            return netExits(packed(shells.get(shell)), from, along, ray) * volume(shell) > 0;
        });
    }

    // Every crossing counts, because the nearest may be a fold that a coarse tessellation left in the surface.
    private static int netExits(PackedMesh mesh, Vector3dc from, Vector3dc along, RayCast ray) {
        Vertices vertices = mesh.vertices();
        int[] corners = mesh.corners();
        int[] exits = {0};
        ray.aim(from.sub(vertices.origin(), new Vector3d()), along, 0, Double.MAX_VALUE)
                .traverse(mesh.bvh(), triangle -> {
                    if (ray.meet(mesh, triangle) >= 0) {
                        Vector3d a = vertices.point(corners[3 * triangle]);
                        Vector3d normal = vertices.point(corners[3 * triangle + 1])
                                .sub(a)
                                .cross(vertices.point(corners[3 * triangle + 2]).sub(a));
                        exits[0] += normal.dot(along) > 0 ? 1 : -1;
                    }
                });
        return exits[0];
    }

    private double volume(int shell) {
        return packed(shells.get(shell)).shells().volume();
    }

    private static PackedMesh packed(Mesh mesh) {
        return (PackedMesh) Packing.of(mesh);
    }
}
