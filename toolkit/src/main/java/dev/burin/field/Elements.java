package dev.burin.field;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.internal.NumberingSource.Numbering;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.packed.Deformation;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.internal.Derived;
import dev.burin.task.internal.DerivedSource;
import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3d;

/** The host's own vertices and faces, and the mesh built from them. All steps of a field share it. Immutable. */
final class Elements extends DerivedSource {
    // A share of the mesh's size. Welded vertices that move differently by no more have only been rounded differently.
    private static final double WELD_TOLERANCE = 1e-5;

    final Mesh rest;
    final int vertexCount;
    final int faceCount;
    /** The host's vertex at each corner. */
    final int[] corners;
    /** The host's face for each triangle. A face's triangles stand in a row. */
    final int[] faces;

    // For each of the host's vertices the mesh's, or -1; and for each of the mesh's, one of the host's. Both are empty
    // if welding renumbered nothing.
    private final int[] weldedVertices;
    private final int[] hostVertices;

    Elements(Mesh rest, Numbering numbering) {
        this.rest = rest;
        vertexCount = numbering.vertexCount;
        faceCount = numbering.polygonCount;
        faces = numbering.polygons;
        int[] welded = packed(rest).corners();
        boolean same = vertexCount == rest.vertexCount() && Arrays.equals(welded, numbering.corners);
        corners = same ? welded : numbering.corners;
        weldedVertices = new int[same ? 0 : vertexCount];
        hostVertices = new int[same ? 0 : rest.vertexCount()];
        Arrays.fill(weldedVertices, -1);
        for (int corner = corners.length - 1; !same && corner >= 0; corner--) {
            weldedVertices[corners[corner]] = welded[corner];
            hostVertices[welded[corner]] = corners[corner];
        }
    }

    static PackedMesh packed(Mesh mesh) {
        return (PackedMesh) Packing.of(mesh);
    }

    /** Returns the mesh with the host's vertices elsewhere. */
    Mesh movedTo(double[] positions) {
        Require.that(
                positions.length == 3L * vertexCount,
                "positions must have " + 3L * vertexCount + " entries, 3 per vertex, not " + positions.length);
        if (weldedVertices.length == 0) {
            return rest.withPositions(positions);
        }
        Require.tuples(positions, 3, "positions");
        var welded = new double[3 * hostVertices.length];
        double tolerance = WELD_TOLERANCE * rest.bounds().diagonal();
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            int target = weldedVertices[vertex];
            if (target >= 0 && hostVertices[target] == vertex) {
                System.arraycopy(positions, 3 * vertex, welded, 3 * target, 3);
            } else if (target >= 0 && distance(positions, 3 * vertex, 3 * hostVertices[target]) > tolerance) {
                throw new IllegalArgumentException("vertices " + hostVertices[target] + " and " + vertex
                        + " were welded, and cannot move apart; build the mesh with welding(false)");
            }
        }
        return rest.withPositions(welded);
    }

    /** Returns the mesh's flags with every side between two faces drawn, and none within a face. */
    short[] flagsWithEdges() {
        return Derived.of(this, short[].class, () -> {
            PackedMesh mesh = packed(rest);
            short[] sides = mesh.flags().clone();
            for (int side = 0; side < corners.length; side++) {
                int across = mesh.opposite()[side];
                int bits = sides[side / 3];
                if (across >= 0 && faces[across / 3] == faces[side / 3]) {
                    bits = (bits & ~(PackedMesh.DRAWN << (side % 3))) | (PackedMesh.SMOOTH << (side % 3));
                } else if (across != HalfEdges.COLLAPSED) {
                    bits |= PackedMesh.DRAWN << (side % 3);
                }
                sides[side / 3] = (short) bits;
            }
            return mesh.flagsFor(Deformation.bendable(sides));
        });
    }

    /** Returns the faces that have a NaN at any of their vertices. */
    BitSet facesLacking(double[] vertexValues) {
        var lacking = new BitSet();
        boolean any = false;
        for (double value : vertexValues) {
            any |= Double.isNaN(value);
        }
        for (int corner = 0; any && corner < corners.length; corner++) {
            if (Double.isNaN(vertexValues[corners[corner]])) {
                lacking.set(faces[corner / 3]);
            }
        }
        return lacking;
    }

    private static double distance(double[] xyz, int a, int b) {
        return Vector3d.distance(xyz[a], xyz[a + 1], xyz[a + 2], xyz[b], xyz[b + 1], xyz[b + 2]);
    }
}
