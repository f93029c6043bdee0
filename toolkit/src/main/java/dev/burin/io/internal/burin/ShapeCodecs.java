package dev.burin.io.internal.burin;

import dev.burin.geometry.Arc;
import dev.burin.geometry.Circle;
import dev.burin.geometry.Cone;
import dev.burin.geometry.Cuboid;
import dev.burin.geometry.Cylinder;
import dev.burin.geometry.Ellipse;
import dev.burin.geometry.HeightGrid;
import dev.burin.geometry.Light;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.NurbsCurve;
import dev.burin.geometry.Picture;
import dev.burin.geometry.PointSet;
import dev.burin.geometry.Polygon;
import dev.burin.geometry.Polyline;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.geometry.Sphere;
import dev.burin.geometry.Text;
import dev.burin.geometry.internal.Packing;
import dev.burin.geometry.internal.Recognition;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.geometry.internal.packed.PackedNormals;
import dev.burin.geometry.internal.packed.Vertices;
import dev.burin.image.RasterImage;
import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.Diagnostics;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The stored form of each kind of shape: what it was made from, and not its tessellation. */
final class ShapeCodecs {
    static final String MESH = "mesh";

    /** Every kind but the mesh, by the name under which it is stored. */
    private static final Map<String, Codec<? extends Shape>> BY_NAME = Map.ofEntries(
            kind(
                    "sphere",
                    Sphere.class,
                    (out, shape) -> out.point(shape.center()).number(shape.radius()),
                    in -> Shapes.sphere(in.point(), in.number())),
            kind(
                    "cylinder",
                    Cylinder.class,
                    (out, shape) -> out.point(shape.base()).point(shape.top()).number(shape.radius()),
                    in -> Shapes.cylinder(in.point(), in.point(), in.number())),
            kind(
                    "cone",
                    Cone.class,
                    (out, shape) -> out.point(shape.base())
                            .point(shape.top())
                            .number(shape.baseRadius())
                            .number(shape.topRadius()),
                    in -> Shapes.cone(in.point(), in.point(), in.number(), in.number())),
            kind(
                    "box",
                    Cuboid.class,
                    (out, shape) ->
                            out.point(shape.bounds().min()).point(shape.bounds().max()),
                    in -> Shapes.box(in.point(), in.point())),
            kind(
                    "polygon",
                    Polygon.class,
                    (out, shape) -> out.list(shape.outline(), out::point)
                            .<List<Vector3dc>>list(shape.holes(), hole -> out.list(hole, out::point)),
                    in -> Shapes.polygon(in.list(in::point), in.list(() -> in.list(in::point)))),
            kind(
                    "height-grid",
                    HeightGrid.class,
                    (out, shape) -> out.count(shape.columns())
                            .number(shape.spacingX())
                            .number(shape.spacingY())
                            .numbers(shape.heights()),
                    in -> Shapes.heightGrid(in.count(), in.number(), in.number(), in.numbers())),
            kind(
                    "polyline",
                    Polyline.class,
                    (out, shape) -> writeVertices(shape, out).ints(((PackedLines) Packing.of(shape)).starts(), 1),
                    ShapeCodecs::readPolyline),
            kind(
                    "circle",
                    Circle.class,
                    (out, shape) ->
                            out.point(shape.center()).point(shape.normal()).number(shape.radius()),
                    in -> Shapes.circle(in.point(), in.point(), in.number())),
            kind(
                    "arc",
                    Arc.class,
                    (out, shape) ->
                            out.point(shape.start()).point(shape.through()).point(shape.end()),
                    in -> Shapes.arc(in.point(), in.point(), in.point())),
            kind(
                    "ellipse",
                    Ellipse.class,
                    (out, shape) ->
                            out.point(shape.center()).point(shape.majorAxis()).point(shape.minorAxis()),
                    in -> Shapes.ellipse(in.point(), in.point(), in.point())),
            kind(
                    "nurbs",
                    NurbsCurve.class,
                    (out, shape) -> out.count(shape.degree())
                            .list(shape.controlPoints(), out::point)
                            .numbers(shape.weights())
                            .numbers(shape.knots()),
                    in -> Shapes.nurbs(in.count(), in.list(in::point), in.numbers(), in.numbers())),
            kind(
                    "points",
                    PointSet.class,
                    (out, shape) -> writeVertices(shape, out).optional(shape.colors(), colors -> out.ints(colors, 0)),
                    ShapeCodecs::readPoints),
            kind(
                    "text",
                    Text.class,
                    (out, shape) -> out.point(shape.position()).text(shape.content()),
                    in -> Shapes.text(in.point(), in.text())),
            kind(
                    "light",
                    Light.class,
                    (out, shape) ->
                            out.constant(shape.kind()).point(shape.vector()).color(shape.color()),
                    in -> Shapes.light(in.constant(Light.Kind.class), in.point(), in.color())),
            Map.entry(
                    "picture",
                    new Codec<>(
                            Picture.class,
                            (shape, out, images) -> out.point(shape.position())
                                    .count(images.of(shape.image()))
                                    .number(shape.width()),
                            (in, images) -> Shapes.picture(in.point(), in.choice(images), in.number()))));

    private ShapeCodecs() {}

    static void write(Shape shape, Output out, Numbering<RasterImage> images) {
        if (shape instanceof Mesh mesh) {
            out.text(MESH).block(body -> writeMesh(mesh, body));
            return;
        }
        var kind = BY_NAME.entrySet().stream()
                .filter(entry -> entry.getValue().type().isInstance(shape))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(shape.getClass() + " has no stored form"));
        out.text(kind.getKey()).block(body -> kind.getValue().write(shape, body, images));
    }

    /** Reads a shape; or, with a warning, nothing if a later version added its kind. */
    static Optional<Shape> read(Input in, List<RasterImage> images, AtomicLong triangles, ImportJob job) {
        String name = in.text();
        Input body = in.block();
        if (name.equals(MESH)) {
            return Optional.of(readMesh(body, triangles, job));
        }
        Codec<? extends Shape> codec = BY_NAME.get(name);
        if (codec == null) {
            job.warn("shapes of the kind " + Diagnostics.quote(name)
                    + " come from a later version of Burin, and were left out");
            return Optional.empty();
        }
        return Optional.of(codec.read(body, images));
    }

    private static void writeMesh(Mesh mesh, Output out) {
        var packed = (PackedMesh) Packing.of(mesh);
        writeVertices(mesh, out).ints(packed.corners(), 3).number(mesh.creaseAngle());
        out.optional(
                Optional.of(packed.normals()).filter(unused -> mesh.hasSuppliedNormals() || packed.hasInheritedSides()),
                normals -> out.ints(normals, 0));
        out.optional(Optional.ofNullable(packed.colors()), colors -> out.ints(colors, 1));
        out.optional(Optional.ofNullable(packed.uvs()), uvs -> out.floats(uvs, 0));
        out.<Mesh.Face>list(mesh.hasSuppliedFaces() ? mesh.faces() : List.of(), face -> writeFace(face, out));
        out.<Mesh.Edge>list(
                mesh.hasSuppliedEdges() ? mesh.edges() : List.of(),
                edge -> out.signed(edge.id())
                        .constant(edge.kind())
                        .ints(edge.vertices(), 1)
                        .optional(edge.curve(), curve -> ExactCodecs.writeTrimmed(curve, out)));
        out.optional(
                Optional.of(Recognition.tolerance(mesh)).filter(unused -> Recognition.isRequested(mesh)), out::number);
        out.flag(packed.isWelded());
        out.optional(Optional.of(packed.flags()).filter(unused -> packed.hasInheritedSides()), flags -> {
            var sides = new int[flags.length];
            Arrays.setAll(sides, triangle -> flags[triangle] & (PackedMesh.SLIVER - 1));
            out.ints(sides, 0);
        });
    }

    private static void writeFace(Mesh.Face face, Output out) {
        int[] members = face.triangles();
        boolean range = !face.isRecognized() && members[members.length - 1] - members[0] == members.length - 1;
        out.signed(face.id()).count(range ? members[0] : 0).count(range ? members.length : 0);
        if (!range) {
            out.ints(members, 1)
                    .optional(Optional.of(face.deviation()).filter(unused -> face.isRecognized()), out::number);
        }
        out.optional(face.surface(), surface -> ExactCodecs.write(surface, out));
    }

    private static Mesh readMesh(Input in, AtomicLong triangles, ImportJob job) {
        MeshBuilder builder = Mesh.builder().positions(in.floats(3), in.point()).triangles(in.ints(3));
        try {
            job.checkTriangles(triangles.addAndGet(builder.triangleCount()));
        } catch (ImportException tooMany) {
            throw new UncheckedIOException(tooMany);
        }
        builder.creaseAngle(job.creaseAngle().orElse(in.number()));
        in.optional(() -> in.ints(0))
                .ifPresent(packed -> builder.normals(PackedNormals.unpackAll(packed), MeshBuilder.Per.CORNER));
        in.optional(() -> in.ints(1)).ifPresent(colors -> builder.colors(colors, MeshBuilder.Per.CORNER));
        in.optional(() -> in.floats(0)).ifPresent(uvs -> builder.textureCoordinates(uvs, MeshBuilder.Per.CORNER));
        in.each(() -> readFace(in, builder));
        in.each(() -> readEdge(in, builder));
        if (in.version() == 1 || !in.hasMore()) {
            return builder.build(job.context());
        }
        Optional<Double> tolerance = in.optional(() -> Require.inRange(in.number(), 0, Double.MAX_VALUE, "tolerance"));
        Mesh built = builder.welding(in.flag()).build(job.context());
        Optional<int[]> sides = in.optional(() -> in.ints(0));
        if (job.creaseAngle().isPresent()) {
            return built;
        }
        Mesh mesh = sides.map(bits -> withSides(built, bits)).orElse(built);
        tolerance.ifPresent(stated -> Recognition.request(mesh, stated));
        return mesh;
    }

    private static Mesh withSides(Mesh mesh, int[] bits) {
        Require.that(bits.length == mesh.triangleCount(), "a mesh needs the sides of each triangle");
        var sides = new short[bits.length];
        for (int triangle = 0; triangle < bits.length; triangle++) {
            sides[triangle] = (short) bits[triangle];
        }
        var packed = (PackedMesh) Packing.of(mesh);
        return (Mesh) Packing.repacked(mesh, packed.withFlags(packed.flagsFor(sides)));
    }

    private static void readFace(Input in, MeshBuilder builder) {
        int id = in.signed();
        int first = in.count();
        int count = in.count();
        if (in.version() > 1 && count == 0) {
            readFaceOfAnyTriangles(id, in, builder);
        } else if (in.version() > 1 && in.flag()) {
            builder.face(id, first, count, ExactCodecs.readSurface(in, 0));
        } else {
            builder.face(id, first, count);
        }
    }

    private static void readFaceOfAnyTriangles(int id, Input in, MeshBuilder builder) {
        int[] members = in.ints(1);
        Optional<Double> deviation = in.optional(in::number);
        if (!in.flag()) {
            builder.face(id, members);
        } else if (deviation.isPresent()) {
            builder.face(id, members, ExactCodecs.readSurface(in, 0), deviation.get());
        } else {
            builder.face(id, members, ExactCodecs.readSurface(in, 0));
        }
    }

    private static void readEdge(Input in, MeshBuilder builder) {
        int id = in.signed();
        Mesh.EdgeKind kind = in.constant(Mesh.EdgeKind.class);
        int[] chain = in.ints(1);
        if (in.version() > 1 && in.flag()) {
            builder.edge(id, kind, ExactCodecs.readTrimmed(in, 0), chain);
        } else {
            builder.edge(id, kind, chain);
        }
    }

    private static Output writeVertices(Shape shape, Output out) {
        Vertices vertices = Packing.of(shape).vertices();
        return out.floats(vertices.xyz(), 3).point(vertices.origin());
    }

    private static double[] readPositions(Input in) {
        float[] offsets = in.floats(3);
        Vector3d origin = in.point();
        var positions = new double[offsets.length];
        Arrays.setAll(positions, i -> origin.get(i % 3) + offsets[i]);
        return positions;
    }

    private static Polyline readPolyline(Input in) {
        double[] positions = readPositions(in);
        int[] starts = Require.indices(in.ints(1), positions.length / 3 + 1, "starts");
        List<double[]> strips = new ArrayList<>();
        for (int i = 1; i < starts.length; i++) {
            strips.add(Arrays.copyOfRange(positions, 3 * starts[i - 1], 3 * starts[i]));
        }
        return Shapes.polylines(strips);
    }

    private static PointSet readPoints(Input in) {
        double[] positions = readPositions(in);
        return in.flag() ? Shapes.points(positions, in.ints(0)) : Shapes.points(positions);
    }

    private static <S extends Shape> Map.Entry<String, Codec<S>> kind(
            String name, Class<S> type, BiConsumer<Output, S> writer, Function<Input, S> reader) {
        return Map.entry(name, Codec.of(type, writer, reader));
    }
}
