package dev.burin.geometry.internal.intersection;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Vector3d;

/** Collects the segments along which pairs of triangles pass through each other. Touching is not enough. */
final class TriangleIntersector {
    // Two meshes of one curved surface, such as a shaft and its bore, weave through each other at shallow angles.
    private static final double GRAZING_COSINE = Math.cos(Math.toRadians(10));

    /** Two points for each segment. */
    final DoubleList ends = new DoubleList();

    private final PlacedMesh one;
    private final PlacedMesh other;
    private final double error;
    private final Vector3d direction = new Vector3d();
    private final Vector3d wing = new Vector3d();
    private final Vector3d[] chord = {new Vector3d(), new Vector3d()};
    private final Vector3d[] otherChord = {new Vector3d(), new Vector3d()};

    TriangleIntersector(PlacedMesh one, PlacedMesh other, double error) {
        this.one = one;
        this.other = other;
        this.error = error;
    }

    /** Adds the segment along which two triangles cross, and tells whether there is one. */
    boolean cross(PlacedTriangle a, PlacedTriangle b) {
        if (((a.curved || b.curved) && Math.abs(a.normal.dot(b.normal)) > GRAZING_COSINE)
                || !passesThrough(a, one, b)
                || !passesThrough(b, other, a)) {
            return false;
        }
        a.normal.cross(b.normal, direction).normalize();
        findChord(a, chord);
        findChord(b, otherChord);
        Vector3d from = chord[0].dot(direction) > otherChord[0].dot(direction) ? chord[0] : otherChord[0];
        Vector3d to = chord[1].dot(direction) < otherChord[1].dot(direction) ? chord[1] : otherChord[1];
        if (to.dot(direction) <= from.dot(direction)) {
            return false;
        }
        ends.add(from.x, from.y, from.z);
        ends.add(to.x, to.y, to.z);
        return true;
    }

    /** Tells whether the surface goes from one side of a plane to the other, within a triangle or along its side. */
    private boolean passesThrough(PlacedTriangle facet, PlacedMesh placed, PlacedTriangle plane) {
        int above = 0;
        int below = 0;
        int apex = 0;
        for (int corner = 0; corner < 3; corner++) {
            double height = plane.heightOf(facet.corners[corner], error);
            facet.heights[corner] = height;
            above += height > 0 ? 1 : 0;
            below += height < 0 ? 1 : 0;
            apex = height == 0 ? apex : corner;
        }
        if (above + below != 1) {
            return above > 0 && below > 0;
        }
        // One side lies in the plane. If that is an edge, it is drawn already.
        int side = 3 * facet.triangle + (apex + 1) % 3;
        int across = placed.mesh().opposite()[side];
        if (across < 0
                || placed.mesh().has(side, PackedMesh.DRAWN)
                || placed.mesh().has(across, PackedMesh.DRAWN)) {
            return false;
        }
        return plane.heightOf(placed.corner(HalfEdges.previous(across), wing), error) * facet.heights[apex] < 0;
    }

    /** Finds where a triangle meets the plane that its heights were measured against, in order along the line. */
    private void findChord(PlacedTriangle facet, Vector3d[] result) {
        int found = 0;
        for (int corner = 0; corner < 3; corner++) {
            int next = (corner + 1) % 3;
            double height = facet.heights[corner];
            if (height == 0) {
                result[found++].set(facet.corners[corner]);
            } else if (height * facet.heights[next] < 0) {
                facet.corners[corner].lerp(
                        facet.corners[next], height / (height - facet.heights[next]), result[found++]);
            }
        }
        if (result[0].dot(direction) > result[1].dot(direction)) {
            Vector3d first = result[1];
            result[1] = result[0];
            result[0] = first;
        }
    }
}
