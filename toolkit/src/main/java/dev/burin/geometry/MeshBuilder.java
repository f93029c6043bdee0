package dev.burin.geometry;

import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.NumberingSource;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.packed.MeshSource;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.geometry.internal.triangulation.Triangulator;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a mesh. Give the positions first; then triangles and polygons, anticlockwise as seen from outside; then
 * anything else. Arrays are copied. Not thread-safe.
 */
public final class MeshBuilder extends NumberingSource {
    /** What one value in an array of normals, colours or texture coordinates belongs to. */
    public enum Per {
        VERTEX,
        /** A triangle or polygon, in the order given. */
        POLYGON,
        /** A corner of a triangle or polygon, in the order given, with holes after their outline. */
        CORNER
    }

    private @Nullable Vertices vertices;
    private final IntList corners = new IntList(0);
    // For each corner and triangle, its place in the input. Both stay empty while that is its own number.
    private final IntList inputCorners = new IntList(0);
    private final IntList inputPolygons = new IntList(0);
    private int inputCornerCount;
    private int inputPolygonCount;
    private int @Nullable [] normals;
    private int @Nullable [] colors;
    private float @Nullable [] uvs;
    private double creaseAngle = Mesh.DEFAULT_CREASE_ANGLE;
    private boolean welding = true;
    private final Map<Integer, Mesh.Face> faces = new LinkedHashMap<>();
    private final Map<Integer, Mesh.Edge> edges = new LinkedHashMap<>();
    private final BitSet trianglesInFaces = new BitSet(0);

    MeshBuilder() {}

    /** Sets X, Y and Z of each vertex. They keep a float's precision relative to the mesh, however far out it is. */
    public MeshBuilder positions(double[] positions) {
        return positions(Vertices.of(Require.tuples(positions, 3, "positions")));
    }

    /** Sets X, Y and Z of each vertex relative to an origin. They are stored exactly. */
    public MeshBuilder positions(float[] offsets, Vector3dc origin) {
        return positions(Vertices.of(Require.tuples(offsets, 3, "offsets"), Require.point(origin, "origin")));
    }

    private MeshBuilder positions(Vertices newVertices) {
        for (int corner = 0; corner < corners.size(); corner++) {
            Require.that(corners.get(corner) < newVertices.count(), "positions must cover the triangles given");
        }
        vertices = newVertices;
        return this;
    }

    /** Adds triangles, three vertex numbers each. */
    public MeshBuilder triangles(int... triangles) {
        Require.that(triangles.length % 3 == 0, "triangles must hold a multiple of 3 vertex numbers");
        return triangles(Require.indices(triangles, vertices().count(), "triangles"), false);
    }

    MeshBuilder triangles(int[] triangles, boolean reversed) {
        requireNoCornerData();
        if (!reversed && inputCorners.isEmpty() && inputCornerCount == corners.size()) {
            corners.addAll(triangles);
            inputCornerCount += triangles.length;
            inputPolygonCount += triangles.length / 3;
            return this;
        }
        int[] order = reversed ? new int[] {0, 2, 1} : new int[] {0, 1, 2};
        for (int first = 0; first < triangles.length; first += 3) {
            addPolygon(Arrays.copyOfRange(triangles, first, first + 3), order);
        }
        return this;
    }

    /** Adds a roughly flat polygon, which may be concave and have holes. One with no area adds no triangles. */
    public MeshBuilder polygon(int[] outline, int[]... holes) {
        requireNoCornerData();
        Require.that(outline.length >= 3, "outline must have at least 3 vertices");
        var loop = new IntList(outline.length);
        loop.addAll(Require.indices(outline, vertices().count(), "outline"));
        var holeStarts = new int[holes.length];
        for (int hole = 0; hole < holes.length; hole++) {
            Require.that(holes[hole].length >= 3, "each of holes must have at least 3 vertices");
            holeStarts[hole] = loop.size();
            loop.addAll(Require.indices(holes[hole], vertices().count(), "holes[" + hole + "]"));
        }
        float[] offsets = vertices().xyz();
        var xyz = new double[3 * loop.size()];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = offsets[3 * loop.get(i / 3) + i % 3];
        }
        addPolygon(loop.toArray(), Triangulator.triangulate(xyz, holeStarts));
        return this;
    }

    /** Counts the triangles so far, so that a face can be made of the polygons that come next. */
    public int triangleCount() {
        return corners.size() / 3;
    }

    /** Sets X, Y and Z of normals of any length. Without them, normals are smooth up to the crease angle. */
    public MeshBuilder normals(float[] values, Per per) {
        IntUnaryOperator source = sourceOfCorner(Require.tuples(values, 3, "normals").length / 3, per, "normals");
        var packed = new int[corners.size()];
        for (int corner = 0; corner < packed.length; corner++) {
            int at = 3 * source.applyAsInt(corner);
            Require.that(values[at] != 0 || values[at + 1] != 0 || values[at + 2] != 0, "normals must have a length");
            packed[corner] = PackedNormals.pack(values[at], values[at + 1], values[at + 2]);
        }
        normals = packed;
        return this;
    }

    /** Sets sRGB colours as {@code 0xAARRGGBB}. They take the place of the face colour. */
    public MeshBuilder colors(int[] argb, Per per) {
        IntUnaryOperator source = sourceOfCorner(argb.length, per, "colors");
        var expanded = new int[corners.size()];
        Arrays.setAll(expanded, corner -> argb[source.applyAsInt(corner)]);
        colors = expanded;
        return this;
    }

    /** Sets U and V, where 0, 0 is an image's bottom left corner and 1, 1 its top right. */
    public MeshBuilder textureCoordinates(float[] values, Per per) {
        int count = Require.tuples(values, 2, "textureCoordinates").length / 2;
        IntUnaryOperator source = sourceOfCorner(count, per, "textureCoordinates");
        var expanded = new float[2 * corners.size()];
        for (int i = 0; i < expanded.length; i++) {
            expanded[i] = values[2 * source.applyAsInt(i / 2) + i % 2];
        }
        uvs = expanded;
        return this;
    }

    /** Sets the bend, from 0 to 180 degrees, above which a side is a crease. */
    public MeshBuilder creaseAngle(double degrees) {
        creaseAngle = Require.inRange(degrees, 0, 180, "creaseAngle");
        return this;
    }

    /**
     * Sets whether equal points are merged and unused ones dropped, as they are at first. Without that, vertices keep
     * their numbers, and triangles are joined only where they name the same ones, so that a crack stays a crack.
     */
    public MeshBuilder welding(boolean on) {
        welding = on;
        return this;
    }

    /** Makes a range of triangles one face, under an id of the caller's. */
    public MeshBuilder face(int id, int firstTriangle, int count) {
        return addFace(id, firstTriangle, count, null);
    }

    /** As {@link #face(int, int, int)}, with the surface that the triangles stand for. */
    public MeshBuilder face(int id, int firstTriangle, int count, ExactSurface surface) {
        return addFace(id, firstTriangle, count, Objects.requireNonNull(surface, "surface"));
    }

    /** Makes any set of triangles one face, under an id of the caller's. */
    public MeshBuilder face(int id, int[] triangles) {
        return addFace(new Mesh.Face(id, sorted(triangles), null));
    }

    /** As {@link #face(int, int[])}, with the surface that the triangles stand for. */
    public MeshBuilder face(int id, int[] triangles, ExactSurface surface) {
        return addFace(new Mesh.Face(id, sorted(triangles), Objects.requireNonNull(surface, "surface")));
    }

    /** As {@link #face(int, int[])}, with a surface fitted to the vertices, and the most that it misses one by. */
    public MeshBuilder face(int id, int[] triangles, ExactSurface surface, double deviation) {
        Require.that(Require.finite(deviation, "deviation") >= 0, "deviation must not be negative");
        return addFace(new Mesh.Face(id, sorted(triangles), Objects.requireNonNull(surface, "surface"), deviation));
    }

    private int[] sorted(int[] triangles) {
        int[] members = Require.indices(triangles, triangleCount(), "triangles").clone();
        Require.that(members.length > 0, "a face must have a triangle");
        Arrays.sort(members);
        for (int i = 1; i < members.length; i++) {
            Require.that(members[i] != members[i - 1], "a face must not name a triangle twice");
        }
        return members;
    }

    private MeshBuilder addFace(int id, int firstTriangle, int count, @Nullable ExactSurface surface) {
        Require.index(firstTriangle, triangleCount(), "firstTriangle");
        Require.that(count > 0 && count <= triangleCount() - firstTriangle, "count must stay within the triangles");
        return addFace(new Mesh.Face(
                id, IntStream.range(firstTriangle, firstTriangle + count).toArray(), surface));
    }

    MeshBuilder addFace(Mesh.Face face) {
        int[] members = face.triangles();
        Require.that(!faces.containsKey(face.id()), "id " + face.id() + " already names a face");
        Require.that(
                Arrays.stream(members).noneMatch(trianglesInFaces::get),
                "face " + face.id() + " overlaps another face");
        Arrays.stream(members).forEach(trianglesInFaces::set);
        faces.put(face.id(), face);
        return this;
    }

    /** Adds an edge along triangles' sides, under an id of the caller's. Once there is one, creases are not sought. */
    public MeshBuilder edge(int id, Mesh.EdgeKind kind, int... chain) {
        return addEdge(id, kind, null, chain);
    }

    /** As {@link #edge(int, Mesh.EdgeKind, int...)}, with the curve from the chain's first vertex to its last. */
    public MeshBuilder edge(int id, Mesh.EdgeKind kind, TrimmedCurve curve, int... chain) {
        return addEdge(id, kind, Objects.requireNonNull(curve, "curve"), chain);
    }

    MeshBuilder addEdge(int id, Mesh.EdgeKind kind, @Nullable TrimmedCurve curve, int[] chain) {
        Require.that(chain.length >= 2, "chain must have at least 2 vertices");
        Require.that(!edges.containsKey(id), "id " + id + " already names an edge");
        Require.indices(chain, vertices().count(), "chain");
        edges.put(id, new Mesh.Edge(id, Objects.requireNonNull(kind, "kind"), chain.clone(), curve));
        return this;
    }

    public Mesh build() {
        return build(TaskContext.unattended());
    }

    /** Builds the mesh as part of a task, which can cancel it. */
    public Mesh build(TaskContext context) {
        List<MeshSource.Chain> chains = new ArrayList<>();
        List<Mesh.Edge> weldedEdges = new ArrayList<>();
        for (Mesh.Edge edge : edges.values()) {
            // Welding renumbers this array, which the chain and the new edge share.
            int[] chain = edge.vertices();
            chains.add(
                    new MeshSource.Chain(chain, edge.kind() != Mesh.EdgeKind.SEAM, edge.kind() == Mesh.EdgeKind.SHARP));
            weldedEdges.add(
                    new Mesh.Edge(edge.id(), edge.kind(), chain, edge.curve().orElse(null)));
        }
        MeshSource source = new MeshSource(vertices(), corners.toArray(), creaseAngle)
                .withCornerData(normals, colors, uvs)
                .withWelding(welding)
                .withEdges(chains.isEmpty() ? null : chains);
        return new Mesh(new PackedMesh(source, context), List.copyOf(faces.values()), weldedEdges);
    }

    @Override
    protected Numbering numbering() {
        int[] polygons =
                inputCorners.isEmpty() ? IntStream.range(0, triangleCount()).toArray() : inputPolygons.toArray();
        return new Numbering(vertices().count(), inputPolygonCount, corners.toArray(), polygons);
    }

    private void addPolygon(int[] loop, int[] triangulation) {
        for (int corner = inputCorners.size(); corner < corners.size(); corner++) {
            inputCorners.add(corner);
        }
        for (int triangle = inputPolygons.size(); triangle < triangleCount(); triangle++) {
            inputPolygons.add(triangle);
        }
        for (int i = 0; i < triangulation.length; i++) {
            corners.add(loop[triangulation[i]]);
            inputCorners.add(inputCornerCount + triangulation[i]);
            if (i % 3 == 0) {
                inputPolygons.add(inputPolygonCount);
            }
        }
        inputCornerCount += loop.length;
        inputPolygonCount++;
    }

    private IntUnaryOperator sourceOfCorner(int given, Per per, String name) {
        int needed =
                switch (per) {
                    case VERTEX -> vertices().count();
                    case POLYGON -> inputPolygonCount;
                    case CORNER -> inputCornerCount;
                };
        String owner = per.name().toLowerCase(Locale.ROOT);
        Require.that(given == needed, name + " must have " + needed + " entries, one per " + owner + ", not " + given);
        boolean mapped = !inputCorners.isEmpty();
        return switch (per) {
            case VERTEX -> corners::get;
            case POLYGON -> corner -> mapped ? inputPolygons.get(corner / 3) : corner / 3;
            case CORNER -> corner -> mapped ? inputCorners.get(corner) : corner;
        };
    }

    private Vertices vertices() {
        if (vertices == null) {
            throw new IllegalStateException("give the positions first");
        }
        return vertices;
    }

    private void requireNoCornerData() {
        if (normals != null || colors != null || uvs != null) {
            throw new IllegalStateException("give triangles and polygons before normals, colours and coordinates");
        }
    }
}
