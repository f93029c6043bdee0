package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
/** A body's triangles, faces and edges, which lack only their colours. One thread fills it, and any may then read. */
public final class BodyMesh {
    /** A run of triangles that stands for a face of the file's, in one of its shells. */
    public record Face(int id, int shellId, @Nullable ExactSurface surface, int firstTriangle, int triangleCount) {}

    private record Edge(int id, Mesh.EdgeKind kind, @Nullable TrimmedCurve curve, int[] chain) {}

    /** Why each face that has no triangles was left out, by its id. */
    public final Map<Integer, String> faults = new LinkedHashMap<>();

    public final List<Face> faces = new ArrayList<>();

    final DoubleList positions;
    final IntList corners = new IntList();
    /** Packed, for each corner. */
    final IntList normals = new IntList();

    private final boolean hasNormals;
    private final List<Edge> edges = new ArrayList<>();
    private int trianglesInFaces;

    BodyMesh(DoubleList positions, boolean hasNormals) {
        this.positions = positions;
        this.hasNormals = hasNormals;
    }

    void addCorner(int vertex, Vector3dc normal, boolean reversed) {
        int sign = reversed ? -1 : 1;
        corners.add(vertex);
        normals.add(PackedNormals.pack(sign * normal.x(), sign * normal.y(), sign * normal.z()));
    }

    /** Makes a face of the triangles that were added since the last, if there are any. */
    void endFace(int id, int shellId, @Nullable ExactSurface surface) {
        int count = corners.size() / 3 - trianglesInFaces;
        if (count > 0) {
            faces.add(new Face(id, shellId, surface, trianglesInFaces, count));
            trianglesInFaces += count;
        }
    }

    void addEdge(int id, Mesh.EdgeKind kind, @Nullable TrimmedCurve curve, int[] chain) {
        edges.add(new Edge(id, kind, curve, chain));
    }

    /**
     * Builds the mesh.
     *
     * @param faceColors {@code 0xAARRGGBB} for each of {@link #faces}, or none if they are all alike
     * @param creaseAngle the bend that makes an edge where the file gives none
     */
    public Mesh build(List<Integer> faceColors, double creaseAngle, TaskContext context) {
        MeshBuilder builder = Mesh.builder()
                .positions(positions.toArray())
                .triangles(corners.toArray())
                .creaseAngle(creaseAngle);
        if (hasNormals) {
            builder.normals(PackedNormals.unpackAll(normals.toArray()), MeshBuilder.Per.CORNER);
        }
        if (!faceColors.isEmpty()) {
            var colors = new int[trianglesInFaces];
            for (int i = 0; i < faceColors.size(); i++) {
                Face face = faces.get(i);
                Arrays.fill(colors, face.firstTriangle, face.firstTriangle + face.triangleCount, faceColors.get(i));
            }
            builder.colors(colors, MeshBuilder.Per.POLYGON);
        }
        for (Face face : faces) {
            if (face.surface == null) {
                builder.face(face.id, face.firstTriangle, face.triangleCount);
            } else {
                builder.face(face.id, face.firstTriangle, face.triangleCount, face.surface);
            }
        }
        for (Edge edge : edges) {
            if (edge.curve == null) {
                builder.edge(edge.id, edge.kind, edge.chain);
            } else {
                builder.edge(edge.id, edge.kind, edge.curve, edge.chain);
            }
        }
        return builder.build(context);
    }
}
