package dev.burin.geometry.internal.cut;

import dev.burin.geometry.internal.packed.PackedMesh;
import org.joml.Vector3d;

/** What planes leave of a mesh, and where each piece of it came from. Immutable. */
public final class ClippedMesh {
    private final PackedMesh source;
    private final PackedMesh kept;
    private final int[] sourceTriangles;
    // For each side, its place in the source triangle, or -1.
    private final byte[] sourcePlaces;

    ClippedMesh(PackedMesh source, PackedMesh kept, int[] sourceTriangles, byte[] sourcePlaces) {
        this.source = source;
        this.kept = kept;
        this.sourceTriangles = sourceTriangles;
        this.sourcePlaces = sourcePlaces;
    }

    /** Returns the kept triangles, in the source's space. They draw the source's edges and no others. */
    public PackedMesh kept() {
        return kept;
    }

    public int sourceTriangle(int triangle) {
        return sourceTriangles[triangle];
    }

    /** Returns the source's side that a side runs along, or -1 if the cut made it. */
    public int sourceSide(int side) {
        return sourcePlaces[side] < 0 ? -1 : 3 * sourceTriangles[side / 3] + sourcePlaces[side];
    }

    /** Returns the source's vertex at a corner, or -1 if the cut made it. */
    public int sourceVertex(int corner) {
        int at = 3 * kept.corners()[corner];
        for (int place = 0; place < 3; place++) {
            int vertex = source.corners()[3 * sourceTriangles[corner / 3] + place];
            Vector3d point = source.vertices().offset(vertex, new Vector3d());
            float[] xyz = kept.vertices().xyz();
            if (point.distanceSquared(xyz[at], xyz[at + 1], xyz[at + 2]) == 0) {
                return vertex;
            }
        }
        return -1;
    }
}
