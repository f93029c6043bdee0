package dev.burin.geometry;

import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.exact.TrimmedCurve;
import dev.burin.geometry.internal.Recognition;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.mend.MendedMesh;
import dev.burin.geometry.internal.mend.Rounding;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.geometry.internal.recognition.RecognizedMesh;
import dev.burin.task.TaskContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Triangles with welded vertices. Triangles keep the order and the numbers that they were given in; vertices are
 * renumbered by {@linkplain MeshBuilder#welding welding}.
 * Corner {@code 3 * t + i} is corner {@code i} of triangle {@code t}, and normals, colours and
 * texture coordinates belong to corners. Methods that return arrays return copies.
 */
public final class Mesh extends Surface {
    /** The bend in degrees above which a side is drawn as an edge, unless another is chosen. */
    public static final double DEFAULT_CREASE_ANGLE = 30;

    /** What an edge is to the faces beside it. More may come. */
    public enum EdgeKind {
        /** They meet at an angle. It is drawn, and shading breaks there. */
        SHARP,
        /** They meet smoothly. It is drawn as the attribute for tangent edges says. */
        TANGENT,
        /** One face meets itself, as around a cylinder, or the other half of its surface. It is not drawn. */
        SEAM,
        /** There is a face on one side only. It is drawn. */
        BOUNDARY
    }

    /** The triangles that make up one face of a body. */
    public static final class Face {
        private final int id;
        private final int[] triangles;
        // A recognised mesh has very many faces, and few are asked about.
        private final @Nullable RecognizedMesh recognized;
        private @Nullable Fit fit;

        /** @param deviation NaN unless the surface was fitted */
        private record Fit(@Nullable ExactSurface surface, double deviation) {}

        Face(int id, int[] triangles, @Nullable ExactSurface surface) {
            this(id, triangles, surface, Double.NaN);
        }

        Face(int id, int[] triangles, @Nullable ExactSurface surface, double deviation) {
            this(null, id, triangles);
            fit = new Fit(surface, deviation);
        }

        Face(@Nullable RecognizedMesh recognized, int id, int[] triangles) {
            this.recognized = recognized;
            this.id = id;
            this.triangles = triangles;
        }

        public int id() {
            return id;
        }

        /** Returns the triangles' numbers, in rising order. */
        public int[] triangles() {
            return triangles.clone();
        }

        /** Returns the surface that the triangles stand for, in the mesh's own space, if it is known. */
        public Optional<ExactSurface> surface() {
            return Optional.ofNullable(fit().surface);
        }

        /** Tells whether it has a surface that was fitted to the vertices, rather than read from a CAD file. */
        public boolean isRecognized() {
            return fit().surface != null && !Double.isNaN(fit().deviation);
        }

        /** Returns the greatest distance of a vertex from a {@linkplain #isRecognized recognised} surface, else 0. */
        public double deviation() {
            return isRecognized() ? fit().deviation : 0;
        }

        /** Returns the face under a matrix. Its surface is dropped unless the matrix keeps angles. */
        Face transformed(Matrix4dc matrix) {
            ExactSurface moved =
                    surface().flatMap(each -> each.transformed(matrix)).orElse(null);
            return new Face(id, triangles, moved, fit().deviation * Math.cbrt(Math.abs(matrix.determinant3x3())));
        }

        private synchronized Fit fit() {
            if (fit == null) {
                RecognizedMesh source = Objects.requireNonNull(recognized);
                fit = new Fit(source.surface(triangles[0]), source.deviation(triangles));
            }
            return fit;
        }

        Face withoutSurface() {
            return new Face(id, triangles, null);
        }

        @Override
        public String toString() {
            return "face " + id;
        }
    }

    /** A chain of a mesh's vertices along one edge of a body. A closed one ends with its first vertex. */
    public static final class Edge {
        private final int id;
        private final EdgeKind kind;
        private final int[] vertices;
        private final IntFunction<@Nullable TrimmedCurve> curveById;

        Edge(int id, EdgeKind kind, int[] vertices, @Nullable TrimmedCurve curve) {
            this(id, kind, unused -> curve, vertices);
        }

        Edge(int id, EdgeKind kind, IntFunction<@Nullable TrimmedCurve> curveById, int[] vertices) {
            this.curveById = curveById;
            this.id = id;
            this.kind = kind;
            this.vertices = vertices;
        }

        public int id() {
            return id;
        }

        public EdgeKind kind() {
            return kind;
        }

        public int[] vertices() {
            return vertices.clone();
        }

        /** Returns the curve from its first vertex to its last, in the mesh's own space, if it is known. */
        public Optional<TrimmedCurve> curve() {
            return Optional.ofNullable(curveById.apply(id));
        }

        Edge withoutCurve() {
            return new Edge(id, kind, vertices, null);
        }

        @Override
        public String toString() {
            return "edge " + id;
        }
    }

    private final PackedMesh packed;
    private final MeshTopology topology;
    private final Recognition recognition = new Recognition();

    Mesh(PackedMesh packed, List<Face> suppliedFaces, List<Edge> suppliedEdges) {
        this(packed, new MeshTopology(packed, suppliedFaces, suppliedEdges));
    }

    private Mesh(PackedMesh packed, MeshTopology topology) {
        this.packed = packed;
        this.topology = topology;
        if (topology.hasSuppliedFaces()) {
            recognition.complete(this);
        }
    }

    public static MeshBuilder builder() {
        return new MeshBuilder();
    }

    /** Returns a mesh of X, Y, Z triples and three vertex numbers for each triangle, anticlockwise from outside. */
    public static Mesh of(double[] positions, int[] triangles) {
        return builder().positions(positions).triangles(triangles).build();
    }

    @Override
    public Mesh mesh() {
        return this;
    }

    public int vertexCount() {
        return packed.vertices().count();
    }

    public int triangleCount() {
        return packed.triangleCount();
    }

    public Vector3dc vertex(int index) {
        return packed.vertices().point(index);
    }

    /** Returns the point that {@link #offsets} are relative to. */
    public Vector3dc origin() {
        return new Vector3d(packed.vertices().origin());
    }

    /** Returns X, Y and Z of each vertex, relative to {@link #origin}, exactly as they are stored. */
    public float[] offsets() {
        return packed.vertices().xyz().clone();
    }

    /** Returns the vertex at each corner. */
    public int[] triangles() {
        return packed.corners().clone();
    }

    /** Returns X, Y and Z of each corner's unit normal. */
    public float[] normals() {
        return PackedNormals.unpackAll(packed.normals());
    }

    /** Returns {@code 0xAARRGGBB} for each corner, if the mesh has colours of its own. */
    public Optional<int[]> colors() {
        return Optional.ofNullable(packed.colors()).map(int[]::clone);
    }

    /** Returns U and V for each corner, if the mesh has them. */
    public Optional<float[]> textureCoordinates() {
        return Optional.ofNullable(packed.uvs()).map(float[]::clone);
    }

    /** Returns the bend in degrees above which a side is a crease. */
    public double creaseAngle() {
        return packed.creaseDegrees();
    }

    public boolean hasSuppliedNormals() {
        return packed.hasSuppliedNormals();
    }

    /** Tells whether the faces were supplied. Otherwise they are the regions between edges. */
    public boolean hasSuppliedFaces() {
        return topology.hasSuppliedFaces();
    }

    /** Tells whether the edges were supplied. Otherwise they are the creases and boundaries. */
    public boolean hasSuppliedEdges() {
        return topology.hasSuppliedEdges();
    }

    /** A mesh that was opened from a file, with no crease angle stated, gives those of {@link #recognized()}. */
    @Override
    public List<Face> faces() {
        return shownTopology().faces();
    }

    @Override
    public Optional<Face> faceOf(int triangle) {
        return shownTopology().faceOf(Objects.checkIndex(triangle, triangleCount()));
    }

    /** As with {@link #faces}, a mesh from a file gives those of {@link #recognized()}, and may have to wait for it. */
    @Override
    public List<Edge> edges() {
        return shownTopology().edges();
    }

    /** Tells whether the triangles enclose a volume and are all wound alike. */
    public boolean isClosed() {
        return packed.shells().isClosed();
    }

    /** Returns the enclosed volume, less any cavities, if the mesh is closed. */
    public OptionalDouble volume() {
        return isClosed() ? OptionalDouble.of(Math.abs(packed.shells().volume())) : OptionalDouble.empty();
    }

    public double area() {
        return packed.area(new Matrix4d());
    }

    /** As {@link #recognized(TaskContext)}, with no way to cancel it. */
    public Mesh recognized() {
        return recognized(TaskContext.unattended());
    }

    /**
     * Returns the same triangles, under the same numbers, with the faces and edges of the CAD model that they came
     * from: planes, cylinders, cones, spheres and tori, wherever the vertices lie on one as nearly as their rounding
     * allows. The rest is free-form, and parted at creases. Computed normals follow the surfaces. The result is kept,
     * and a mesh whose faces were supplied is returned as it is.
     */
    public Mesh recognized(TaskContext context) {
        if (recognition.result() instanceof Mesh known) {
            return known;
        }
        synchronized (recognition) {
            if (recognition.result() instanceof Mesh known) {
                return known;
            }
            Mesh found = triangleCount() == 0 ? this : recognize(context);
            recognition.complete(found);
            return found;
        }
    }

    private Mesh recognize(TaskContext context) {
        // An importer has mended the mesh that it marked.
        double stated = Recognition.tolerance(this);
        MendedMesh mended = Recognition.isRequested(this)
                ? new MendedMesh(packed, stated > 0 ? stated : Rounding.step(packed.vertices()))
                : MendedMesh.of(packed, context);
        var found = new RecognizedMesh(mended.mesh(), mended.tolerance(), context);
        return new Mesh(found.mesh(), new MeshTopology(found));
    }

    /** A mesh from a file is shown as recognised, so the ids of its faces and edges must mean the same. */
    private MeshTopology shownTopology() {
        return Recognition.isRequested(this) ? recognized().topology : topology;
    }

    /** Returns the mesh with creases and computed normals found afresh at another angle, in degrees. */
    public Mesh withCreaseAngle(double degrees) {
        if (degrees == creaseAngle() && !Recognition.isRequested(this)) {
            return this;
        }
        return copyTo(builder().positions(offsets(), origin()), new Matrix4d())
                .creaseAngle(degrees)
                .build();
    }

    /**
     * Returns the mesh moved by an affine matrix. A mirror image still faces outwards. Exact surfaces and curves move
     * with it if the matrix keeps angles, and are otherwise dropped.
     */
    public Mesh transformed(Matrix4dc placement) {
        Matrix4d matrix = Require.placement(placement, "placement");
        var positions = new DoubleList();
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            Vector3d point = matrix.transformPosition(packed.vertices().point(vertex));
            positions.add(point.x, point.y, point.z);
        }
        Mesh moved = copyTo(builder().positions(positions.toArray()), matrix).build();
        if (Recognition.isRequested(this)) {
            // The old rounding moves with the points, and no longer shows in their digits.
            double rounding = Math.max(Recognition.tolerance(this), Math.ulp((float)
                    packed.vertices().magnitude()));
            Vector3d scale = matrix.getScale(new Vector3d());
            Recognition.request(moved, rounding * scale.get(scale.maxComponent()));
        }
        return moved;
    }

    /**
     * Returns the same triangles, faces and edges with X, Y and Z of each of this mesh's vertices elsewhere, as for a
     * deformed shape. That takes a small part of the time that building it did. Normals are computed anew, and exact
     * surfaces and curves are dropped.
     */
    public Mesh withPositions(double[] positions) {
        Require.that(
                positions.length == 3L * vertexCount(),
                "positions must have " + 3L * vertexCount() + " entries, 3 per vertex, not " + positions.length);
        Mesh shown = Recognition.isRequested(this) ? recognized() : this;
        return shown.repacked(shown.packed.movedTo(packed.vertices().movedTo(positions)));
    }

    @Override
    protected Mesh repacked(PackedMesh other) {
        return new Mesh(other, topology.onto(other));
    }

    /** Gives everything else to a builder that has the positions, as the matrix has moved them. */
    private MeshBuilder copyTo(MeshBuilder builder, Matrix4dc matrix) {
        builder.creaseAngle(creaseAngle()).welding(packed.isWelded());
        builder.triangles(packed.corners(), matrix.determinant3x3() < 0);
        if (hasSuppliedNormals()) {
            Matrix3d turn = matrix.normal(new Matrix3d());
            float[] normals = normals();
            var normal = new Vector3f();
            for (int at = 0; at < normals.length; at += 3) {
                turn.transform(normal.set(normals[at], normals[at + 1], normals[at + 2]));
                normals[at] = normal.x;
                normals[at + 1] = normal.y;
                normals[at + 2] = normal.z;
            }
            builder.normals(normals, MeshBuilder.Per.CORNER);
        }
        colors().ifPresent(colors -> builder.colors(colors, MeshBuilder.Per.CORNER));
        textureCoordinates().ifPresent(uvs -> builder.textureCoordinates(uvs, MeshBuilder.Per.CORNER));
        topology.copySuppliedTo(builder, matrix);
        return builder;
    }

    @Override
    protected Recognition recognition() {
        return recognition;
    }

    @Override
    protected Packed packed() {
        return packed;
    }

    @Override
    public String toString() {
        return "Mesh[" + triangleCount() + " triangles]";
    }
}
