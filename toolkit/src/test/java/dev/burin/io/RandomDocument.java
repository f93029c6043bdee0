package dev.burin.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Light;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.scene.Camera;
import dev.burin.scene.Condition;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Document;
import dev.burin.scene.Key;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.LinePattern;
import dev.burin.scene.MarkerSymbol;
import dev.burin.scene.Portfolio;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.Style;
import dev.burin.scene.Texture;
import dev.burin.scene.UpAxis;
import dev.burin.scene.UserData;
import dev.burin.scene.ViewState;
import dev.burin.text.TextAlignment;
import dev.burin.text.Typeface;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** A seeded document with every kind of shape, attribute and link. */
final class RandomDocument {
    static final int SHAPE_KINDS = 16;

    private static final List<String> NAMES = List.of("", "a", "a", "Träger/2", "歯車 \uD83D\uDD29", "line\nbreak");

    private final Random random;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();

    RandomDocument(long seed) {
        random = new Random(seed);
    }

    Document create() {
        IntStream.range(0, SHAPE_KINDS).forEach(kind -> shapes.add(shape(kind)));
        var model = new Segment("model");
        var annotations = new Segment("annotations");
        segments.addAll(List.of(model, annotations, new Segment("library")));
        shapes.forEach(model::insert);
        var portfolio = new Portfolio();
        decorate(portfolio.defineStyle("a"));
        portfolio.defineTexture(
                "wood", Texture.of(image()).withWrap(pick(Texture.Wrap.values()), pick(Texture.Wrap.values())));
        portfolio.defineImage("logo", image());
        for (int step = 0; step < 60; step++) {
            edit(pick(segments), portfolio);
        }
        portfolio.defineStyle("member", segments.get(segments.size() - 1));
        Camera camera = Camera.of(point(), point(), point())
                .withField(size(), size())
                .withProjection(pick(Projection.values()));
        Map<String, ViewState> states = new LinkedHashMap<>();
        states.put(
                "one",
                ViewState.of(camera.movedBy(point()))
                        .withStyle(pick(RenderStyle.values()))
                        .withCuttingPlanes(planes()));
        states.put(name(), ViewState.of(Camera.DEFAULT));
        Document document = Document.of(model)
                .withAnnotations(annotations)
                .withUpAxis(pick(UpAxis.values()))
                .withViewStates(states)
                .withCuttingPlanes(planes())
                .withAttachments(Map.of("com.example.notes", UserData.of(new byte[] {1, 2, -3})));
        return random.nextInt(4) == 0
                ? document
                : document.withUnit(pick(LengthUnit.values())).withCamera(camera);
    }

    private void edit(Segment segment, Portfolio portfolio) {
        try {
            switch (random.nextInt(10)) {
                case 0, 1 -> segments.add(segment.addChild(name()));
                case 2 -> label(segment.insert(pick(shapes)));
                case 3 ->
                    label(
                            random.nextBoolean()
                                    ? segment.include(pick(segments))
                                    : segment.include(pick(segments), condition(3)));
                case 4 ->
                    segment.rotate(90 * random.nextDouble(), point())
                            .scale(-size(), size(), 1)
                            .translate(1e6 * size(), 0, 1);
                case 5 -> segment.addCondition(name()).pushPortfolio(portfolio);
                case 6 ->
                    segment.pushStyle(
                            random.nextBoolean()
                                    ? Style.named("a")
                                    : Style.of(pick(segments)).when(condition(2)));
                case 7 -> label(segment);
                default -> decorate(segment);
            }
        } catch (IllegalArgumentException refused) {
            assertThat(refused).hasMessageContaining("cycle");
        }
    }

    private void decorate(Segment segment) {
        for (int i = 0; i < 4; i++) {
            set(segment, pick(Attribute.all()));
        }
        segment.lock(pick(Attribute.all()));
    }

    private <T> void set(Segment segment, Attribute<T> attribute) {
        Stream<Object> values = Stream.of(
                random.nextBoolean(),
                0.01 + 0.99 * random.nextDouble(),
                color(),
                LinePattern.of(size(), size()),
                Typeface.of("Serif").withBold(random.nextBoolean()).withItalic(random.nextBoolean()),
                planes(),
                pick(MarkerSymbol.values()),
                pick(TextAlignment.values()),
                pick(List.of(
                        Texture.NONE, Texture.named("wood"), Texture.of(image()).withTint(color()))));
        segment.set(
                attribute,
                values.filter(attribute.type()::isInstance)
                        .map(attribute.type()::cast)
                        .findFirst()
                        .orElse(attribute.defaultValue()));
    }

    private void label(Key key) {
        key.setUserData(
                name(),
                random.nextBoolean() ? UserData.of(name()) : UserData.of(new byte[] {0, -1, (byte) random.nextInt()}));
    }

    private Shape shape(int kind) {
        double[] xyz = random.doubles(12, -9, 9).toArray();
        return switch (kind) {
            case 0 -> Shapes.sphere(point(), size());
            case 1 -> Shapes.cylinder(point(), point(), size());
            case 2 -> Shapes.cone(point(), point(), size(), 0);
            case 3 -> Shapes.box(point(), point());
            case 4 -> Shapes.polygon(triangle(0, 9), List.of(triangle(1, size())));
            case 5 -> Shapes.heightGrid(3, size(), size(), xyz);
            case 6 -> Shapes.polylines(List.of(xyz, Arrays.copyOf(xyz, 6)));
            case 7 -> Shapes.circle(point(), point(), size());
            case 8 -> Shapes.arc(point(), point(), point());
            case 9 -> Shapes.ellipse(point(), new Vector3d(4, 0, 0), new Vector3d(0, size(), 0));
            case 10 ->
                Shapes.nurbs(2, List.of(point(), point(), point()), new double[] {1, size(), 1}, new double[] {
                    0, 0, 0, 2, 2, 2
                });
            case 11 ->
                random.nextBoolean()
                        ? Shapes.marker(point())
                        : Shapes.points(xyz, random.ints(4).toArray());
            case 12 -> Shapes.text(point(), name() + "text");
            case 13 -> Shapes.picture(point(), image(), size());
            case 14 -> Shapes.light(pick(Light.Kind.values()), point(), color());
            default -> mesh(xyz);
        };
    }

    private Mesh mesh(double[] xyz) {
        double shift = random.nextBoolean() ? 4.5e6 : 0;
        MeshBuilder builder = Mesh.builder()
                .positions(Arrays.stream(xyz).map(value -> value + shift).toArray())
                .triangles(0, 1, 2, 0, 3, 1, 1, 3, 2)
                .creaseAngle(20 * size());
        if (random.nextInt(4) > 0) {
            var values = new float[27];
            IntStream.range(0, values.length).forEach(i -> values[i] = (float) random.nextGaussian());
            builder.normals(values, MeshBuilder.Per.CORNER)
                    .textureCoordinates(Arrays.copyOf(values, 8), MeshBuilder.Per.VERTEX);
            builder.colors(random.ints(9).toArray(), MeshBuilder.Per.CORNER);
            builder.face(-7, 1, 2).edge(random.nextInt(), pick(Mesh.EdgeKind.values()), 0, 1, 2);
        }
        return builder.build();
    }

    private static List<Vector3d> triangle(double corner, double side) {
        return List.of(
                new Vector3d(corner, corner, 0),
                new Vector3d(corner + side, corner, 0),
                new Vector3d(corner, corner + side, 0));
    }

    private Condition condition(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 -> Condition.of(name());
            case 1 -> condition(depth - 1).not();
            case 2 -> condition(depth - 1).and(condition(depth - 1));
            default -> condition(depth - 1).or(condition(depth - 1));
        };
    }

    private CuttingPlanes planes() {
        return CuttingPlanes.of(Stream.generate(() -> Plane.of(point(), point()))
                .limit(random.nextInt(3))
                .toList());
    }

    private RasterImage image() {
        return RasterImage.of(3, 2, random.ints(6).toArray()).withName(name());
    }

    private Color color() {
        return new Color(random.nextInt(), true);
    }

    private Vector3d point() {
        return new Vector3d(random.doubles(3, -9, 9).toArray());
    }

    private double size() {
        return 0.5 + 2 * random.nextDouble();
    }

    private String name() {
        return pick(NAMES);
    }

    private <T> T pick(T[] choices) {
        return pick(List.of(choices));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
