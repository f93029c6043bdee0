package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import org.joml.Vector3d;

/** The unit normal and area of each triangle, needed only while a mesh is being packed. */
final class TriangleNormals {
    // A triangle no taller than this many rounding errors has a normal that is mostly noise.
    private static final double SLIVER_HEIGHT = 4 * 0x1p-24;
    private static final int MAX_SLIVER_RUN = 16;

    final float[] normals;
    final float[] areas;
    private final float[] xyz;
    private final int[] corners;
    private final int[] opposite;

    /** Measures the triangles, and marks the slivers in {@code flags}. */
    TriangleNormals(Vertices vertices, int[] corners, int[] opposite, short[] flags, TaskContext context) {
        this.xyz = vertices.xyz();
        this.corners = corners;
        this.opposite = opposite;
        normals = new float[corners.length];
        areas = new float[flags.length];
        double leastHeight = SLIVER_HEIGHT * vertices.magnitude();
        RangeLoop.inParallel(context, flags.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                flags[triangle] = measure(triangle, leastHeight) ? 0 : PackedMesh.SLIVER;
            }
        });
        RangeLoop.inOrder(context, flags.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                if ((flags[triangle] & PackedMesh.SLIVER) != 0) {
                    borrowNormal(triangle, flags);
                }
            }
        });
    }

    /** Returns the cosine of the bend across a shared side, whichever way the two triangles are wound. */
    double bendCosine(int side) {
        int a = side - side % 3;
        int b = opposite[side] - opposite[side] % 3;
        double dot = (double) normals[a] * normals[b]
                + (double) normals[a + 1] * normals[b + 1]
                + (double) normals[a + 2] * normals[b + 2];
        return corners[side] == corners[opposite[side]] ? -dot : dot;
    }

    /**
     * Follows longest sides from a sliver to the triangle whose plane it continues.
     *
     * @return that triangle, complemented if it is wound the other way; the sliver itself if there is none
     */
    static int host(int sliver, float[] xyz, int[] corners, int[] opposite, short[] flags) {
        int triangle = sliver;
        boolean flipped = false;
        for (int step = 0; step < MAX_SLIVER_RUN; step++) {
            int side = longestSide(triangle, xyz, corners);
            if (opposite[side] < 0) {
                break;
            }
            flipped ^= corners[side] == corners[opposite[side]];
            triangle = opposite[side] / 3;
            if ((flags[triangle] & PackedMesh.SLIVER) == 0) {
                return flipped ? ~triangle : triangle;
            }
        }
        return sliver;
    }

    private static int longestSide(int triangle, float[] xyz, int[] corners) {
        int longest = 3 * triangle;
        double longestSquared = -1;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int a = 3 * corners[side];
            int b = 3 * corners[HalfEdges.next(side)];
            double squared = Vector3d.distanceSquared(xyz[a], xyz[a + 1], xyz[a + 2], xyz[b], xyz[b + 1], xyz[b + 2]);
            if (squared > longestSquared) {
                longest = side;
                longestSquared = squared;
            }
        }
        return longest;
    }

    private void borrowNormal(int sliver, short[] flags) {
        int host = host(sliver, xyz, corners, opposite, flags);
        for (int axis = 0; axis < 3; axis++) {
            normals[3 * sliver + axis] = host < 0 ? -normals[3 * ~host + axis] : normals[3 * host + axis];
        }
    }

    /** Stores a triangle's normal and area, and tells whether it is tall enough to trust them. */
    private boolean measure(int triangle, double leastHeight) {
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        double ux = (double) xyz[b] - xyz[a];
        double uy = (double) xyz[b + 1] - xyz[a + 1];
        double uz = (double) xyz[b + 2] - xyz[a + 2];
        double vx = (double) xyz[c] - xyz[a];
        double vy = (double) xyz[c + 1] - xyz[a + 1];
        double vz = (double) xyz[c + 2] - xyz[a + 2];
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
        if (length > 0) {
            double scale = 1 / length;
            normals[3 * triangle] = (float) (nx * scale);
            normals[3 * triangle + 1] = (float) (ny * scale);
            normals[3 * triangle + 2] = (float) (nz * scale);
            areas[triangle] = (float) (length / 2);
        }
        double baseSquared = Math.max(ux * ux + uy * uy + uz * uz, vx * vx + vy * vy + vz * vz);
        return length * length > leastHeight * leastHeight * baseSquared;
    }
}
