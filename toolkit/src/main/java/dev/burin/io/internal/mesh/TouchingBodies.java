package dev.burin.io.internal.mesh;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.mend.Mender;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Parts the closed bodies that shared vertices hold together. An exporter writes one body after another, so a body
 * ends where the triangles so far are closed. That holds even where the facets of a shaft and its bore cross. Only
 * triangles that are in no such order are told apart by the material between them.
 */
final class TouchingBodies {
    // A closed surface that encloses less than this share of the whole is only a wall, stored once for each side.
    private static final double MIN_VOLUME = 1e-9;

    private final PackedMesh mesh;
    private final int[] corners;
    private final TaskContext context;

    private TouchingBodies(PackedMesh mesh, TaskContext context) {
        this.mesh = mesh;
        this.context = context;
        corners = mesh.corners();
    }

    /** Returns the triangles of each body; or none, unless there are several and all are closed. */
    static List<int[]> in(PackedMesh mesh, TaskContext context) {
        boolean single = mesh.shells().isClosed() && mesh.shells().shellOfTriangle() == null;
        if (single || Arrays.stream(mesh.opposite()).anyMatch(side -> side == HalfEdges.BOUNDARY)) {
            return List.of();
        }
        List<int[]> bodies = new TouchingBodies(mesh, context).find();
        return bodies.size() > 1 ? bodies : List.of();
    }

    private List<int[]> find() {
        int[] all =
                IntStream.range(0, mesh.triangleCount()).filter(this::counts).toArray();
        double volume = volume(all);
        List<int[]> runs = closedRuns(all);
        List<int[]> bodies = new ArrayList<>();
        for (int[] run : areSolids(runs, volume) ? runs : List.of(all)) {
            List<int[]> shells = shells(run);
            bodies.addAll(areSolids(shells, volume) ? shells : List.of(run));
        }
        return bodies.size() > 1 ? withCollapsed(bodies) : bodies;
    }

    private List<int[]> closedRuns(int[] triangles) {
        List<int[]> runs = new ArrayList<>();
        long balance = 0;
        int start = 0;
        for (int i = 0; i < triangles.length; i++) {
            balance += balance(triangles[i]);
            if (balance == 0 || i == triangles.length - 1) {
                runs.add(Arrays.copyOfRange(triangles, start, i + 1));
                start = i + 1;
            }
        }
        return runs;
    }

    private List<int[]> shells(int[] triangles) {
        int[] local = IndexArrays.gather(corners, 3, triangles);
        float[] xyz = IndexArrays.gather(mesh.vertices().xyz(), 3, IndexArrays.renumber(local));
        var positions = new double[xyz.length];
        Arrays.setAll(positions, i -> xyz[i]);
        int[] labels = Mender.shells(positions, local, context);
        return Arrays.stream(IndexArrays.byLabel(labels, DisjointSets.count(labels)))
                .map(places -> IndexArrays.gather(triangles, 1, places))
                .toList();
    }

    /** A shell that faces the other way from the whole is a cavity, and stays with what it touches. */
    private boolean areSolids(List<int[]> shells, double whole) {
        return shells.stream()
                .allMatch(shell ->
                        Arrays.stream(shell).mapToLong(this::balance).sum() == 0 && volume(shell) / whole > MIN_VOLUME);
    }

    /** Gives each triangle that does not count to a body that has its first vertex. */
    private List<int[]> withCollapsed(List<int[]> bodies) {
        var labels = new int[mesh.triangleCount()];
        var bodyAt = new int[mesh.vertices().count()];
        for (int body = 0; body < bodies.size(); body++) {
            for (int triangle : bodies.get(body)) {
                labels[triangle] = body;
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    bodyAt[corners[corner]] = body;
                }
            }
        }
        Arrays.setAll(labels, triangle -> counts(triangle) ? labels[triangle] : bodyAt[corners[3 * triangle]]);
        return List.of(IndexArrays.byLabel(labels, bodies.size()));
    }

    private boolean counts(int triangle) {
        return mesh.opposite()[3 * triangle] != HalfEdges.COLLAPSED;
    }

    /** Sums a hash of each side, which that of the opposite side cancels. */
    private long balance(int triangle) {
        long sum = 0;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            sum += hash(corners[side], corners[HalfEdges.next(side)])
                    - hash(corners[HalfEdges.next(side)], corners[side]);
        }
        return sum;
    }

    private static long hash(int from, int to) {
        long mixed = (((long) from << 32) | to) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }

    /** Returns six times the signed volume. */
    private double volume(int[] triangles) {
        context.checkCancelled();
        var origin = new Vector3d();
        var a = new Vector3d();
        var b = new Vector3d();
        var c = new Vector3d();
        double sum = 0;
        for (int triangle : triangles) {
            mesh.vertices().offset(corners[3 * triangles[0]], origin);
            mesh.vertices().offset(corners[3 * triangle], a).sub(origin);
            mesh.vertices().offset(corners[3 * triangle + 1], b).sub(origin);
            sum += a.cross(b)
                    .dot(mesh.vertices().offset(corners[3 * triangle + 2], c).sub(origin));
        }
        return sum;
    }
}
