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
    // Triangles are summed in runs of this many corners, however many cores share them out.
    private static final int RUN = 3 << 15;

    final short[] flags;
    private final PackedMesh rest;
    // A fan is the corners around one vertex that smooth sides join.
    private final int[] fanOfCorner;
    private final int fanCount;
    // A fan that reaches into later runs has a further number in each, so that no two threads add to one sum. These are
    // the fans that those numbers stand for.
    private final int[] continued;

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
        continued = renumberInLaterRuns();
    }

    private int[] renumberInLaterRuns() {
        var fans = new IntList();
        var numbers = new int[fanCount];
        var lastRuns = new int[fanCount];
        for (int corner = 0; corner < fanOfCorner.length; corner++) {
            int fan = fanOfCorner[corner];
            int run = 1 + corner / RUN;
            if (lastRuns[fan] == 0) {
                numbers[fan] = fan;
            } else if (lastRuns[fan] != run) {
                numbers[fan] = fanCount + fans.size();
                fans.add(fan);
            }
            lastRuns[fan] = run;
            fanOfCorner[corner] = numbers[fan];
        }
        return fans.toArray();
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
        var sums = new float[3 * (fanCount + continued.length)];
        var volumes = new double[fanOfCorner.length / RUN + 1];
        context.forEach(volumes.length, run -> volumes[run] = sumAreas(run * RUN, moved, sums));
        for (int i = 0, at = 3 * fanCount; i < continued.length; i++, at += 3) {
            add(sums, 3 * continued[i], sums[at], sums[at + 1], sums[at + 2]);
        }
        var ofFan = new int[fanCount + continued.length];
        RangeLoop.inParallel(context, fanCount, (from, to) -> {
            for (int fan = from; fan < to; fan++) {
                ofFan[fan] = PackedNormals.pack(sums[3 * fan], sums[3 * fan + 1], sums[3 * fan + 2]);
            }
        });
        for (int i = 0; i < continued.length; i++) {
            ofFan[fanCount + i] = ofFan[continued[i]];
        }
        var normals = new int[fanOfCorner.length];
        RangeLoop.inParallel(context, normals.length, (from, to) -> {
            for (int corner = from; corner < to; corner++) {
                normals[corner] = ofFan[fanOfCorner[corner]];
            }
        });
        return new PackedMesh(rest, this, moved, normals, Arrays.stream(volumes).sum());
    }

    /** Adds the area vector of each triangle of a run to its three fans, and returns their signed volume. */
    private double sumAreas(int start, Vertices moved, float[] sums) {
        float[] xyz = moved.xyz();
        float[] box = moved.box();
        int[] corners = rest.corners();
        double volume = 0;
        int end = start + Math.min(RUN, corners.length - start);
        for (int first = start; first < end; first += 3) {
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
        return Derived.of(rest, Refitter.class, () -> new Refitter(rest)).refit(moved);
    }
}
