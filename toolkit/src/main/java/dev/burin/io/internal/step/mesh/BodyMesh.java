package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A body's triangles, faces and edges, which lack only their colours. Not thread-safe. */
public final class BodyMesh {
    /** A run of triangles that stands for a face of the file's, in one of its shells. */
    public record Face(int id, int shellId, @Nullable ExactSurface surface, int firstTriangle, int triangleCount) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Edge(
            int id, Mesh.EdgeKind kind, @Nullable TrimmedCurve curve, int[] chain) {}

    /** Why each face that has no triangles was left out, by its id. */
    public final Map<Integer, String> faults = new LinkedHashMap<>();

    public final List<Face> faces = new ArrayList<>();

    final DoubleList positions;
    final IntList corners = new IntList();
    /** Packed, for each corner. */
    final IntList normals = new IntList();

    private final boolean hasNormals;
    private final boolean exact;
    private final List<Edge> edges = new ArrayList<>();
    private int trianglesInFaces;

    /** Makes an empty body. An exact one has no edges but those that it is given, even if that is none. */
    BodyMesh(DoubleList positions, boolean hasNormals, boolean exact) {
        this.exact = exact;
        this.positions = positions;
        this.hasNormals = hasNormals;
    }

    /** Returns a body with the same vertices and edges, which is yet to be given triangles. */
    BodyMesh withoutFaces() {
        var copy = new BodyMesh(positions, hasNormals, exact);
        copy.edges.addAll(edges);
        return copy;
    }

    /** Returns the place among the faces of each triangle's. */
    int[] faceOfTriangle() {
        var places = new int[trianglesInFaces];
        for (int place = 0; place < faces.size(); place++) {
            Face face = faces.get(place);
            Arrays.fill(places, face.firstTriangle, face.firstTriangle + face.triangleCount, place);
        }
        return places;
    }

    /** Returns one number for a pair of vertices, in either order. */
    static long ends(int one, int other) {
        return (long) Math.min(one, other) * Integer.MAX_VALUE + Math.max(one, other);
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
        Mesh mesh;
        try {
            mesh = builder(faceColors, creaseAngle).build(context);
        } catch (IllegalArgumentException strayEdge) {
            // This is rare, and looking for it beforehand would slow every body.
            removeStrayEdges();
            mesh = builder(faceColors, creaseAngle).build(context);
        }
        BodyMesh parted =
                mesh.isClosed() ? this : Junctions.parted(this, mesh.triangles(), mesh.vertexCount(), context);
        return parted.equals(this)
                ? mesh
                : parted.builder(faceColors, creaseAngle).build(context);
    }

    /** Removes any edge that is not along triangles' sides, such as a spur that leads out of its face and back. */
    private void removeStrayEdges() {
        Set<Long> sides = new HashSet<>();
        for (int side = 0; side < corners.size(); side++) {
            sides.add(ends(corners.get(side), corners.get(HalfEdges.next(side))));
        }
        edges.removeIf(edge -> IntStream.range(1, edge.chain.length)
                .anyMatch(i -> !sides.contains(ends(edge.chain[i - 1], edge.chain[i]))));
    }

    private MeshBuilder builder(List<Integer> faceColors, double creaseAngle) {
        MeshBuilder builder = Mesh.builder()
                .positions(positions.toArray())
                .triangles(corners.toArray())
                .creaseAngle(exact && edges.isEmpty() ? 180 : creaseAngle);
        if (hasNormals) {
            builder.normals(PackedNormals.unpackAll(normals.toArray()), MeshBuilder.Per.CORNER);
        }
        if (!faceColors.isEmpty()) {
            builder.colors(Arrays.stream(faceOfTriangle()).map(faceColors::get).toArray(), MeshBuilder.Per.POLYGON);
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
        return builder;
    }
}
