package dev.burin.io.internal.mesh;

import dev.burin.geometry.Bounds;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.Boxes;
import dev.burin.geometry.internal.Bvh;
import dev.burin.geometry.internal.PackedMesh;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.RayCast;
import dev.burin.geometry.internal.Vertices;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
    private final Bvh index;

    private Cavities(List<Mesh> shells) {
        this.shells = shells;
        boxes = shells.stream().map(Mesh::bounds).toList();
        index = Bvh.over(shells.size(), this::addToBox, 2);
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
        List<Integer> around = new ArrayList<>();
        ray.aim(boxes.get(hollow).center(), SKEW, 0, 0).traverse(index, shell -> {
            if (Math.abs(volume(shell)) > -volume(hollow) && boxes.get(shell).contains(boxes.get(hollow))) {
                around.add(shell);
            }
        });
        around.sort(Comparator.comparingDouble(shell -> Math.abs(volume(shell))));
        for (int shell : around) {
            context.checkCancelled();
            if (encloses(shell, shells.get(hollow), ray)) {
                return volume(shell) > 0 ? shell : hollow;
            }
        }
        return hollow;
    }

    /** Tells whether rays from a spread of a mesh's vertices all meet a shell from its inner side. */
    private boolean encloses(int shell, Mesh inner, RayCast ray) {
        PackedMesh outer = packed(shells.get(shell));
        Vertices vertices = outer.vertices();
        int probes = Math.min(PROBES, inner.vertexCount());
        for (int probe = 0; probe < probes; probe++) {
            Vector3dc from = inner.vertex((int) ((long) probe * inner.vertexCount() / probes));
            Vector3d along = SKEW.mul(probe % 2 == 0 ? 1 : -1, new Vector3d());
            int hit = ray.aim(from.sub(vertices.origin(), new Vector3d()), along, 0, Double.MAX_VALUE)
                    .nearestTriangle(outer);
            if (hit < 0) {
                return false;
            }
            Vector3d a = vertices.point(outer.corners()[3 * hit]);
            Vector3d normal = vertices.point(outer.corners()[3 * hit + 1])
                    .sub(a)
                    .cross(vertices.point(outer.corners()[3 * hit + 2]).sub(a));
            if (normal.dot(along) * volume(shell) <= 0) {
                return false;
            }
        }
        return true;
    }

    private void addToBox(int shell, float[] packedBoxes, int box) {
        Vector3dc low = boxes.get(shell).min();
        Vector3dc high = boxes.get(shell).max();
        Boxes.addPoint(packedBoxes, box, below(low.x()), below(low.y()), below(low.z()));
        Boxes.addPoint(packedBoxes, box, -below(-high.x()), -below(-high.y()), -below(-high.z()));
    }

    private static float below(double value) {
        return Math.nextDown((float) value);
    }

    private double volume(int shell) {
        return packed(shells.get(shell)).shells().volume();
    }

    private static PackedMesh packed(Mesh mesh) {
        return (PackedMesh) Packing.of(mesh);
    }
}
