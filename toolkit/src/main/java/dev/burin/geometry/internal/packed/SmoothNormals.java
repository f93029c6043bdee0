package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;

/**
 * Averages facet normals around each vertex, without crossing a crease. A facet counts by its angle at the vertex and
 * by the area of the flat patch that it lies in, so that a large plane beside a fillet still shades as a plane.
 */
final class SmoothNormals {
    private final float[] xyz;
    private final int[] corners;
    private final int[] opposite;
    private final short[] flags;
    private final float[] flatNormals;
    private final float[] patchAreas;
    private final double creaseCosine;
    private final int[] packed;
    private final boolean[] done;
    // The corners around one vertex; complemented where the triangle is wound the other way.
    private final IntList fan = new IntList();

    private SmoothNormals(PackedMesh mesh, TriangleNormals triangles, float[] patchAreas, boolean[] done) {
        xyz = mesh.vertices().xyz();
        corners = mesh.corners();
        opposite = mesh.opposite();
        flags = mesh.flags();
        flatNormals = triangles.normals;
        this.patchAreas = patchAreas;
        creaseCosine = SideClassifier.creaseCosine(mesh.creaseDegrees());
        packed = mesh.normals();
        this.done = done;
    }

    /** Fills in the normals of a mesh whose sides are classified. */
    static void compute(PackedMesh mesh, TriangleNormals triangles, TaskContext context) {
        float[] patchAreas = patchAreas(triangles.areas, mesh.opposite(), mesh.flags(), context);
        var done = new boolean[mesh.corners().length];
        // A fan lies around one vertex, so threads that share out the vertices never write to the same corner.
        RangeLoop.perCore(context, mesh.vertices().count(), (firstVertex, endVertex) -> {
            var smoother = new SmoothNormals(mesh, triangles, patchAreas, done);
            RangeLoop.inOrder(context, done.length, (from, to) -> smoother.smooth(from, to, firstVertex, endVertex));
        });
    }

    private void smooth(int from, int to, int firstVertex, int endVertex) {
        for (int corner = from; corner < to; corner++) {
            if (!done[corner] && corners[corner] >= firstVertex && corners[corner] < endVertex) {
                smoothAround(corner);
            }
        }
    }

    private static float[] patchAreas(float[] areas, int[] opposite, short[] flags, TaskContext context) {
        var patches = new DisjointSets(flags.length);
        RangeLoop.inOrder(context, flags.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                // A bit for each side that is smooth and does not bend.
                int flat = (flags[triangle] / PackedMesh.SMOOTH) & ~(flags[triangle] / PackedMesh.CURVED) & 7;
                for (; flat != 0; flat &= flat - 1) {
                    int side = 3 * triangle + Integer.numberOfTrailingZeros(flat);
                    if (opposite[side] > side) {
                        patches.join(triangle, opposite[side] / 3);
                    }
                }
            }
        });
        int[] patch = patches.toLabels();
        var sums = new float[flags.length];
        for (int triangle = 0; triangle < flags.length; triangle++) {
            sums[patch[triangle]] += areas[triangle];
        }
        // A label is never greater than its triangle, so going backwards overwrites only what is finished with.
        for (int triangle = flags.length - 1; triangle >= 0; triangle--) {
            sums[triangle] = sums[patch[triangle]];
        }
        return sums;
    }

    private void smoothAround(int start) {
        fan.clear();
        fan.add(start);
        done[start] = true;
        boolean bends = walk(start, start);
        bends |= walk(start, HalfEdges.previous(start));
        int first = start - start % 3;
        double x = bends ? 0 : flatNormals[first];
        double y = bends ? 0 : flatNormals[first + 1];
        double z = bends ? 0 : flatNormals[first + 2];
        for (int i = 0; bends && i < fan.size(); i++) {
            int corner = Math.max(fan.get(i), ~fan.get(i));
            int facet = corner - corner % 3;
            double weight = angleAt(corner) * (fan.get(i) < 0 ? -patchAreas[facet / 3] : patchAreas[facet / 3]);
            x += weight * flatNormals[facet];
            y += weight * flatNormals[facet + 1];
            z += weight * flatNormals[facet + 2];
        }
        assign(x, y, z);
    }

    private void assign(double x, double y, double z) {
        int shared = PackedNormals.pack(x, y, z);
        double length = Math.sqrt(x * x + y * y + z * z);
        for (int i = 0; i < fan.size(); i++) {
            boolean flipped = fan.get(i) < 0;
            int corner = flipped ? ~fan.get(i) : fan.get(i);
            int facet = corner - corner % 3;
            double dot = x * flatNormals[facet] + y * flatNormals[facet + 1] + z * flatNormals[facet + 2];
            if ((flipped ? -dot : dot) <= creaseCosine * length) {
                // At a cone's tip every side is smooth, yet the average suits no facet.
                packed[corner] = PackedNormals.pack(flatNormals[facet], flatNormals[facet + 1], flatNormals[facet + 2]);
            } else {
                packed[corner] = flipped ? PackedNormals.pack(-x, -y, -z) : shared;
            }
        }
    }

    /** Gathers corners by crossing smooth sides in one direction, and tells whether any of those sides bends. */
    private boolean walk(int start, int firstSide) {
        int vertex = corners[start];
        boolean flipped = false;
        boolean bends = false;
        int side = firstSide;
        while (true) {
            int bits = flags[side / 3] >> (side % 3);
            if ((bits & PackedMesh.SMOOTH) == 0) {
                return bends;
            }
            bends |= (bits & PackedMesh.CURVED) != 0;
            int across = opposite[side];
            boolean leaves = corners[across] == vertex;
            int corner = leaves ? across : HalfEdges.next(across);
            if (done[corner]) {
                return bends;
            }
            flipped ^= corners[across] == corners[side];
            done[corner] = true;
            fan.add(flipped ? ~corner : corner);
            side = leaves ? HalfEdges.previous(corner) : corner;
        }
    }

    private double angleAt(int corner) {
        int a = 3 * corners[corner];
        int b = 3 * corners[HalfEdges.next(corner)];
        int c = 3 * corners[HalfEdges.previous(corner)];
        double dot = 0;
        double oneSquared = 0;
        double otherSquared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double one = xyz[b + axis] - xyz[a + axis];
            double other = xyz[c + axis] - xyz[a + axis];
            dot += one * other;
            oneSquared += one * one;
            otherSquared += other * other;
        }
        double cosine = dot / Math.sqrt(oneSquared * otherSquared);
        // A cubic that is within 0.0001 of the arc cosine, and many times faster than the library's.
        double c1 = Math.min(1, Math.abs(cosine));
        double acute = Math.sqrt(1 - c1) * (1.5707288 + c1 * (-0.2121144 + c1 * (0.0742610 - c1 * 0.0187293)));
        return cosine < 0 ? Math.PI - acute : acute;
    }
}
