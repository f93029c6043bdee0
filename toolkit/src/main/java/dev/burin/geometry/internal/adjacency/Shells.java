package dev.burin.geometry.internal.adjacency;

import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The sets of triangles that hang together by their sides, and whether they enclose a volume. Immutable. */
public final class Shells {
    private final int @Nullable [] shellOfTriangle;
    private final boolean closed;
    private final int orientation;
    private final double volume;

    public Shells(float[] xyz, float[] box, int[] corners, int[] opposite, TaskContext context) {
        var sets = new DisjointSets(corners.length / 3);
        boolean sealed = corners.length > 0;
        for (int side = 0; side < corners.length; side++) {
            if ((side & 0xFFFF) == 0) {
                context.checkCancelled();
            }
            int other = opposite[side];
            if (other > side) {
                sets.join(side / 3, other / 3);
                sealed &= corners[side] != corners[other];
            } else if (other < 0) {
                sealed &= other == HalfEdges.COLLAPSED;
            }
        }
        closed = sealed;
        int[] labels = sets.toLabels();
        double[] volumes = volumes(xyz, box, corners, opposite, labels, context);
        int solids = 0;
        int hollows = 0;
        double total = 0;
        for (double one : volumes) {
            solids += one > 0 ? 1 : 0;
            hollows += one < 0 ? 1 : 0;
            total += one;
        }
        volume = total;
        orientation = !closed || (solids > 0) == (hollows > 0) ? 0 : Integer.signum(solids - hollows);
        shellOfTriangle = solids + hollows > 1 ? labels : null;
    }

    private Shells(Shells before, double volume) {
        shellOfTriangle = before.shellOfTriangle;
        closed = before.closed;
        orientation = before.orientation * (int) (Math.signum(volume) * Math.signum(before.volume));
        this.volume = volume;
    }

    /** Returns the same shells once their vertices have moved, so that they enclose another signed volume. */
    public Shells withVolume(double newVolume) {
        return new Shells(this, newVolume);
    }

    /** Tells whether every side is shared by two triangles that are wound alike. */
    public boolean isClosed() {
        return closed;
    }

    /**
     * Returns 1 if the mesh is closed and faces outwards, -1 if it is closed and inside out, and otherwise 0. Back
     * faces may be dropped only if it is not 0.
     */
    public int orientation() {
        return orientation;
    }

    /** Returns the signed volume, which means something only if the mesh is closed. */
    public double volume() {
        return volume;
    }

    /** Returns each triangle's shell, or null if there is only one. */
    public int @Nullable [] shellOfTriangle() {
        return shellOfTriangle;
    }

    private static double[] volumes(
            float[] xyz, float[] box, int[] corners, int[] opposite, int[] labels, TaskContext context) {
        var volumes = new double[DisjointSets.count(labels)];
        var centre = new Vector3d(box[0] + box[3], box[1] + box[4], box[2] + box[5]).mul(0.5);
        RangeLoop.inOrder(context, labels.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                if (opposite[3 * triangle] != HalfEdges.COLLAPSED) {
                    volumes[labels[triangle]] += tripleProduct(xyz, corners, 3 * triangle, centre);
                }
            }
        });
        Arrays.setAll(volumes, shell -> volumes[shell] / 6);
        return volumes;
    }

    private static double tripleProduct(float[] xyz, int[] corners, int first, Vector3d centre) {
        int a = 3 * corners[first];
        int b = 3 * corners[first + 1];
        int c = 3 * corners[first + 2];
        double bx = xyz[b] - centre.x;
        double by = xyz[b + 1] - centre.y;
        double bz = xyz[b + 2] - centre.z;
        double cx = xyz[c] - centre.x;
        double cy = xyz[c + 1] - centre.y;
        double cz = xyz[c + 2] - centre.z;
        return (xyz[a] - centre.x) * (by * cz - bz * cy)
                + (xyz[a + 1] - centre.y) * (bz * cx - bx * cz)
                + (xyz[a + 2] - centre.z) * (bx * cy - by * cx);
    }
}
