package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.internal.step.brep.Brep;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** One face's points and triangles, as they are made. A vertex on a seam or a pole is several points. */
final class FaceMesh {
    final Brep.Face face;
    final NewVertices added = new NewVertices();
    final List<EdgeUse> uses = new ArrayList<>();
    /** Each point's vertex, as in {@link ChartPoint}. */
    final IntList vertices = new IntList();

    final List<Vector3dc> normals = new ArrayList<>();
    /** Three points for each triangle, anticlockwise about the normals. */
    final IntList corners = new IntList();

    /** Whether the triangles and normals face into the body. */
    boolean insideOut;
    /** About how much volume lies between the triangles and the surface, which counts as positive if that is above. */
    double bulge;
    /** Why there are no triangles, if there should be. */
    @Nullable
    String fault;

    FaceMesh(Brep.Face face) {
        this.face = face;
    }

    /** Adds a triangle, unless it is only a line, as those along a pole are. */
    void addTriangle(int a, int b, int c) {
        int first = vertices.get(a);
        int second = vertices.get(b);
        int third = vertices.get(c);
        if (first != second && second != third && third != first) {
            corners.add(a);
            corners.add(b);
            corners.add(c);
        }
    }

    boolean wantsFinerEdges() {
        for (EdgeUse use : uses) {
            if (use.refinement > 1) {
                return true;
            }
        }
        return false;
    }
}
