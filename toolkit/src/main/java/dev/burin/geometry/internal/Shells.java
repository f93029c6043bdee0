package dev.burin.geometry.internal;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The pieces of a mesh that hang together by their sides, and whether they enclose a volume. Immutable. */
public final class Shells {
    private final int @Nullable [] shellOfTriangle;
    private final boolean closed;
    private final int orientation;
    private final double volume;

    Shells(Vertices vertices, int[] corners, int[] opposite) {
        var sets = new DisjointSets(corners.length / 3);
        boolean sealed = corners.length > 0;
        for (int side = 0; side < corners.length; side++) {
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
        double[] volumes = volumes(vertices, corners, opposite, labels);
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

    private static double[] volumes(Vertices vertices, int[] corners, int[] opposite, int[] labels) {
        var volumes = new double[DisjointSets.count(labels)];
        float[] box = vertices.box();
        var centre = new Vector3d(box[0] + box[3], box[1] + box[4], box[2] + box[5]).mul(0.5);
        var a = new Vector3d();
        var b = new Vector3d();
        var c = new Vector3d();
        for (int triangle = 0; triangle < labels.length; triangle++) {
            if (opposite[3 * triangle] != HalfEdges.COLLAPSED) {
                vertices.offset(corners[3 * triangle], a).sub(centre);
                vertices.offset(corners[3 * triangle + 1], b).sub(centre);
                vertices.offset(corners[3 * triangle + 2], c).sub(centre);
                volumes[labels[triangle]] += a.dot(b.cross(c)) / 6;
            }
        }
        return volumes;
    }
}
