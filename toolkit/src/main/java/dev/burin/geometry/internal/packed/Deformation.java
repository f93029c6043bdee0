package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Derived;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;

/**
 * What stays the same however a mesh's vertices move: which corners share a normal, and which vertices each leaf of the
 * hierarchy holds. With those, new positions take a few straight passes. Immutable.
 */
public final class Deformation {
    /** The vertices of each node of a hierarchy, from its start to the next node's. Only leaves have any. */
    private static final class LeafVertices {
        final int[] starts;
        final int[] vertices;

        LeafVertices(PackedMesh mesh, Bvh tree) {
            starts = new int[tree.nodeCount() + 1];
            var found = new IntList(mesh.triangleCount());
            var lastLeaf = new int[mesh.vertices().count()];
            Arrays.fill(lastLeaf, -1);
            for (int node = 0; node < tree.nodeCount(); node++) {
                for (int i = 3 * tree.start(node); tree.isLeaf(node) && i < 3 * tree.end(node); i++) {
                    int vertex = mesh.corners()[3 * tree.order()[i / 3] + i % 3];
                    if (lastLeaf[vertex] != node) {
                        lastLeaf[vertex] = node;
                        found.add(vertex);
                    }
                }
                starts[node + 1] = found.size();
            }
            vertices = found.toArray();
        }
    }

    final short[] flags;
    private final PackedMesh rest;
    // A fan is the corners around one vertex that smooth sides join.
    private final int[] fanOfCorner;
    private final int fanCount;

    private Deformation(PackedMesh rest) {
        this.rest = rest;
        flags = bendable(rest.flags());
        int[] corners = rest.corners();
        var fans = new DisjointSets(corners.length);
        for (int side = 0; side < corners.length; side++) {
            int across = rest.opposite()[side];
            if (across >= 0 && rest.has(side, PackedMesh.SMOOTH) && corners[across] != corners[side]) {
                fans.join(side, HalfEdges.next(across));
            }
        }
        fanOfCorner = fans.toLabels();
        fanCount = DisjointSets.count(fanOfCorner);
    }

    static Deformation of(PackedMesh rest) {
        return Derived.of(rest, Deformation.class, () -> new Deformation(rest));
    }

    /** Returns flags in which every smooth side may be a silhouette, since what is flat now may bend later. */
    public static short[] bendable(short[] flags) {
        var result = new short[flags.length];
        for (int triangle = 0; triangle < flags.length; triangle++) {
            result[triangle] =
                    (short) (flags[triangle] | (flags[triangle] / PackedMesh.SMOOTH & 7) * PackedMesh.CURVED);
        }
        return result;
    }

    PackedMesh apply(Vertices moved) {
        TaskContext context = TaskContext.unattended();
        var sums = new float[3 * fanCount];
        double volume = sumAreas(moved, sums);
        var ofFan = new int[fanCount];
        RangeLoop.inParallel(context, fanCount, (from, to) -> {
            for (int fan = from; fan < to; fan++) {
                ofFan[fan] = PackedNormals.pack(sums[3 * fan], sums[3 * fan + 1], sums[3 * fan + 2]);
            }
        });
        var normals = new int[fanOfCorner.length];
        RangeLoop.inParallel(context, normals.length, (from, to) -> {
            for (int corner = from; corner < to; corner++) {
                normals[corner] = ofFan[fanOfCorner[corner]];
            }
        });
        return new PackedMesh(rest, this, moved, normals, volume);
    }

    /** Adds each triangle's area vector to its three fans, and returns the signed volume. */
    private double sumAreas(Vertices moved, float[] sums) {
        float[] xyz = moved.xyz();
        float[] box = moved.box();
        int[] corners = rest.corners();
        double volume = 0;
        for (int first = 0; first < corners.length; first += 3) {
            int a = 3 * corners[first];
            int b = 3 * corners[first + 1];
            int c = 3 * corners[first + 2];
            float ux = xyz[b] - xyz[a];
            float uy = xyz[b + 1] - xyz[a + 1];
            float uz = xyz[b + 2] - xyz[a + 2];
            float vx = xyz[c] - xyz[a];
            float vy = xyz[c + 1] - xyz[a + 1];
            float vz = xyz[c + 2] - xyz[a + 2];
            float nx = uy * vz - uz * vy;
            float ny = uz * vx - ux * vz;
            float nz = ux * vy - uy * vx;
            volume += (double) (xyz[a] - box[0]) * nx
                    + (double) (xyz[a + 1] - box[1]) * ny
                    + (double) (xyz[a + 2] - box[2]) * nz;
            add(sums, 3 * fanOfCorner[first], nx, ny, nz);
            add(sums, 3 * fanOfCorner[first + 1], nx, ny, nz);
            add(sums, 3 * fanOfCorner[first + 2], nx, ny, nz);
        }
        return volume / 6;
    }

    private static void add(float[] sums, int at, float x, float y, float z) {
        sums[at] += x;
        sums[at + 1] += y;
        sums[at + 2] += z;
    }

    Bvh refit(Vertices moved) {
        Bvh tree = rest.bvh();
        LeafVertices leaves = Derived.of(rest, LeafVertices.class, () -> new LeafVertices(rest, tree));
        var boxes = new float[6 * tree.nodeCount()];
        RangeLoop.inParallel(TaskContext.unattended(), tree.nodeCount(), (from, to) -> {
            for (int node = from; node < to; node++) {
                enclose(leaves, node, moved.xyz(), boxes);
            }
        });
        return tree.refitted(boxes);
    }

    private static void enclose(LeafVertices leaves, int node, float[] xyz, float[] boxes) {
        float lowX = Float.POSITIVE_INFINITY;
        float lowY = lowX;
        float lowZ = lowX;
        float highX = Float.NEGATIVE_INFINITY;
        float highY = highX;
        float highZ = highX;
        for (int i = leaves.starts[node]; i < leaves.starts[node + 1]; i++) {
            int at = 3 * leaves.vertices[i];
            lowX = Math.min(lowX, xyz[at]);
            lowY = Math.min(lowY, xyz[at + 1]);
            lowZ = Math.min(lowZ, xyz[at + 2]);
            highX = Math.max(highX, xyz[at]);
            highY = Math.max(highY, xyz[at + 1]);
            highZ = Math.max(highZ, xyz[at + 2]);
        }
        boxes[6 * node] = lowX;
        boxes[6 * node + 1] = lowY;
        boxes[6 * node + 2] = lowZ;
        boxes[6 * node + 3] = highX;
        boxes[6 * node + 4] = highY;
        boxes[6 * node + 5] = highZ;
    }
}
