package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.Vertices;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3d;

/**
 * Which triangles of a mesh bound a volume, and so get a cap. Real files are seldom perfect: a shell still counts if
 * it has flipped triangles, edges where more than two triangles meet, or cracks and pinholes. Immutable.
 */
public final class Solids {
    // A shell is open once its openings have this share of its area.
    private static final double MAX_OPENINGS = 1e-3;

    final PackedMesh mesh;
    private final BitSet open = new BitSet();
    private boolean woundAlike = true;

    public Solids(PackedMesh mesh) {
        this.mesh = mesh;
        if (!mesh.shells().isClosed()) {
            findOpenShells();
        }
    }

    boolean isSolid(int triangle) {
        return !open.get(triangle);
    }

    /** Tells whether neighbouring triangles agree on which side is outside. */
    boolean isWoundAlike() {
        return woundAlike;
    }

    /** Tells whether a triangle that lies in a plane stays: it goes if its solid is on the removed side. */
    boolean staysInPlane(int triangle, HalfSpace plane) {
        return !isSolid(triangle)
                || !woundAlike
                || areaVector(triangle).dot(plane.normal) * mesh.shells().volume() >= 0;
    }

    private void findOpenShells() {
        int[] corners = mesh.corners();
        int[] opposite = mesh.opposite();
        // Joined through vertices, so that the sheets that meet at a junction are judged together.
        var shells = new DisjointSets(mesh.vertices().count());
        var rims = new DisjointSets(mesh.vertices().count());
        for (int side = 0; side < corners.length; side++) {
            shells.join(corners[side], corners[HalfEdges.next(side)]);
            if (opposite[side] == HalfEdges.BOUNDARY) {
                rims.join(corners[side], corners[HalfEdges.next(side)]);
            } else if (opposite[side] >= 0 && corners[side] == corners[opposite[side]]) {
                woundAlike = false;
            }
        }
        var balance = new double[mesh.vertices().count()];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            balance[shells.find(corners[3 * triangle])] +=
                    MAX_OPENINGS * areaVector(triangle).length();
        }
        openings(rims).forEach((rim, area) -> balance[shells.find(rim)] -= area.length());
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            open.set(triangle, balance[shells.find(corners[3 * triangle])] < 0);
        }
    }

    /** Returns twice the area vector of each opening, by the least vertex of its rim. */
    private Map<Integer, Vector3d> openings(DisjointSets rims) {
        Map<Integer, Vector3d> openings = new TreeMap<>();
        int[] corners = mesh.corners();
        for (int side = 0; side < corners.length; side++) {
            if (mesh.opposite()[side] == HalfEdges.BOUNDARY) {
                int rim = rims.find(corners[side]);
                openings.computeIfAbsent(rim, unused -> new Vector3d())
                        .add(areaVector(rim, corners[side], corners[HalfEdges.next(side)]));
            }
        }
        return openings;
    }

    private Vector3d areaVector(int triangle) {
        int[] corners = mesh.corners();
        return areaVector(corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]);
    }

    private Vector3d areaVector(int a, int b, int c) {
        Vertices vertices = mesh.vertices();
        Vector3d first = vertices.offset(a, new Vector3d());
        return vertices.offset(b, new Vector3d())
                .sub(first)
                .cross(vertices.offset(c, new Vector3d()).sub(first));
    }
}
