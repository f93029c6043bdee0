package dev.burin.io.internal.step.mesh;

import java.util.Arrays;

/** How a meshed face meets one of its edges. */
final class EdgeUse {
    static final int AT_POLE = -1;

    final DividedEdge edge;
    /** The face's point at each of the edge's, or {@link #AT_POLE} where the face has no one normal. */
    final int[] points;
    /** Whether the face's triangles run along the edge the way that the edge does. */
    boolean forward;
    /** Into how many pieces the face wants each of the edge's divided. */
    int refinement = 1;

    EdgeUse(DividedEdge edge) {
        this.edge = edge;
        points = new int[edge.points().length];
        Arrays.fill(points, AT_POLE);
    }

    void askForPieces(double factor) {
        refinement = Math.max(refinement, Math.min(8, Tolerance.whole(factor)));
    }
}
