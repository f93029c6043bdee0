package dev.burin.engine;

import static dev.burin.engine.Pictures.assertColor;
import static dev.burin.engine.Pictures.at;
import static dev.burin.engine.Pictures.draw;
import static dev.burin.engine.Pictures.flat;
import static dev.burin.engine.Pictures.ink;
import static dev.burin.engine.Pictures.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burin.engine.render.Raster;
import dev.burin.geometry.Light;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Polygon;
import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.LinePattern;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.Texture;
import dev.burin.view.Layout;
import dev.burin.view.Pane;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What either renderer must draw, judged by geometry and arithmetic. */
@ParameterizedClass
@EnumSource(Renderer.class)
class RenderingTest {
    private final Renderer renderer;
    private final Segment model = new Segment();

    RenderingTest(Renderer renderer) {
        this.renderer = renderer;
    }

    private static Polygon sheet(double leftZ, double rightZ) {
        return Shapes.polygon(
                List.of(at(-80, -50, leftZ), at(80, -50, rightZ), at(80, 50, rightZ), at(-80, 50, leftZ)));
    }

    @ParameterizedTest
    @CsvSource({"PARALLEL, 400", "PERSPECTIVE, 400", "PERSPECTIVE, 30"})
    void eachPixelShowsWhatARayMeetsFirst(Projection projection, double distance) {
        var random = new Random(7);
        Map<List<Vector3d>, Color> triangles = new LinkedHashMap<>();
        for (int i = 0; i < 60; i++) {
            Vector3d corner = Pictures.randomPoint(random, 60);
            Mesh solid = Shapes.box(corner, Pictures.randomPoint(random, 25).add(corner))
                    .mesh();
            Segment part = flat(model, new Color(random.nextInt()))
                    .scale(i % 2 == 0 ? 1 : -1, 1, 1)
                    .rotate(random.nextDouble(90), Pictures.randomPoint(random, 1));
            int[] corners = Arrays.copyOf(solid.triangles(), i % 3 == 0 ? 21 : 36);
            part.insert(Mesh.builder()
                    .positions(solid.offsets(), solid.origin())
                    .triangles(corners)
                    .build());
            for (int first = 0; first < corners.length; first += 3) {
                List<Vector3d> points = Arrays.stream(corners, first, first + 3)
                        .mapToObj(vertex -> part.matrix().transformPosition(solid.vertex(vertex), new Vector3d()))
                        .toList();
                triangles.put(points, part.get(Attribute.FACE_COLOR).orElseThrow());
            }
        }
        View view = plan(model);
        double field = distance / 2;
        view.setCamera(Camera.of(at(0, 0, distance), at(0, 0, 0), at(0, 1, 0))
                .withField(field, field)
                .withProjection(projection));
        BufferedImage image = draw(view.snapshot(), new Raster(200, 200, false, false, true), renderer, 200);

        int wrong = 0;
        int covered = 0;
        for (int pixel = 0; pixel < 200 * 200; pixel += 3) {
            int row = pixel / 200;
            Vector3d through = at(pixel % 200 - 99.5, 99.5 - row, 0).mul(field / 200);
            Vector3d eye = projection == Projection.PARALLEL ? at(through.x, through.y, distance) : at(0, 0, distance);
            Color expected = firstHit(triangles, eye, through.sub(eye));
            covered += expected.equals(Color.WHITE) ? 0 : 1;
            wrong += Pictures.distance(image.getRGB(pixel % 200, row), expected.getRGB()) > 1 ? 1 : 0;
        }
        assertThat(covered).isGreaterThan(2000);
        assertThat(wrong).isLessThan(15);
    }

    private static Color firstHit(Map<List<Vector3d>, Color> triangles, Vector3d eye, Vector3d direction) {
        Color color = Color.WHITE;
        double nearest = Double.MAX_VALUE;
        for (var triangle : triangles.entrySet()) {
            List<Vector3d> p = triangle.getKey();
            double t = Intersectiond.intersectRayTriangle(eye, direction, p.get(0), p.get(1), p.get(2), 1e-12);
            if (t > 0 && t < nearest) {
                nearest = t;
                color = triangle.getValue();
            }
        }
        return color;
    }

    @ParameterizedTest
    @EnumSource(names = {"HIDDEN_LINE", "HIDDEN_DASHED", "WIREFRAME"})
    void lineStyleFillsNoUnlitFaceButShowsPictures(RenderStyle style) {
        flat(model, Color.RED)
                .set(Attribute.EDGES_VISIBLE, true)
                .set(Attribute.EDGE_COLOR, Color.BLACK)
                .insert(sheet(0, 0));
        model.set(Attribute.LINE_COLOR, Color.BLACK).insert(Shapes.polyline(at(-30, 20, -9), at(30, 20, -9)));
        model.insert(Shapes.picture(at(0, -75, 0), RasterImage.of(1, 1, new int[] {0xFF0000FF}), 12));
        View view = plan(model);
        view.setStyle(style);
        BufferedImage image = draw(view, renderer);
        assertColor(image, 100, 120, Color.WHITE);
        assertColor(image, 100, 175, Color.BLUE);
        assertThat(ink(image, 90, 75, 20, 10)).isCloseTo(style == RenderStyle.WIREFRAME ? 20 : 0, within(1.0));
    }

    @Test
    void antialiasedDiscHasItsTrueAreaAndNoCracks() {
        flat(model, Color.BLACK).rotate(33, at(1, 2, 3)).insert(Shapes.sphere(at(0, 0, 0), 80));
        BufferedImage image = draw(plan(model), renderer);
        assertThat(ink(image, 0, 0, 200, 200)).isCloseTo(Math.PI * 80 * 80, withinPercentage(0.3));
        assertThat(ink(image, 50, 50, 100, 100)).isEqualTo(100 * 100);
        assertThat(Arrays.stream(image.getRGB(0, 0, 200, 200, null, 0, 200))
                        .distinct()
                        .count())
                .isGreaterThan(3);
    }

    @Test
    void crossingTranslucentSheetsBlendInTheirTrueOrderOnEachSide() {
        flat(model, Color.RED).set(Attribute.OPACITY, 0.5).insert(sheet(-20, 20));
        flat(model, Color.BLUE).set(Attribute.OPACITY, 0.5).insert(sheet(20, -20));
        flat(model, Color.GREEN).insert(Shapes.box(at(-10, -10, 30), at(10, 10, 40)));
        BufferedImage image = draw(plan(model), renderer);
        assertColor(image, 160, 100, new Color(191, 64, 128));
        assertColor(image, 40, 100, new Color(128, 64, 191));
        assertColor(image, 100, 100, Color.GREEN);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.1, 2", "30, 0.1, 0", "30, 0.6, 2", "150, 0.012, 1"})
    void anyNumberOfTranslucentPlatesBlendInOrderEvenIfTheyCoincide(int count, double opacity, double gap) {
        double alpha = Math.round(255 * opacity) / 255.0;
        var expected = new Vector3d(255);
        for (int i = 0; i < count; i++) {
            // Coincident plates have no true order, so they get one colour.
            Color color = gap == 0 || i < count / 3 ? Color.RED : i % 5 == 0 ? Color.BLUE : Color.GREEN;
            flat(model, color)
                    .set(Attribute.OPACITY, opacity)
                    .translate(0, 0, gap * i)
                    .insert(sheet(0, 0));
            expected.lerp(at(color.getRed(), color.getGreen(), color.getBlue()), alpha);
        }
        View view = plan(model);
        view.setSize(20, 20);
        assertColor(draw(view, renderer), 10, 8, new Color((int) expected.x, (int) expected.y, (int) expected.z));
    }

    @Test
    void opaqueEdgeBeforeGlassIsAntialiased() {
        flat(model, Color.BLACK).set(Attribute.OPACITY, 0.8).insert(sheet(0, 0));
        flat(model, Color.WHITE).insert(Shapes.box(at(-20, -20, 10), at(0.5, 20, 20)));
        assertColor(draw(plan(model), renderer), 100, 100, new Color(153, 153, 153));
    }

    @ParameterizedTest
    @CsvSource({"0.75, 0", "0.75, 200", "3, 100", "6, 60"})
    void lineOnASlopingFaceHasItsFullWidthAllAlong(double weight, double rise) {
        flat(model, Color.WHITE).insert(sheet(-rise / 2, rise / 2));
        model.set(Attribute.LINE_COLOR, Color.BLACK).set(Attribute.LINE_WEIGHT, weight);
        model.insert(Shapes.polyline(at(0.3, -45, 0.3 * rise / 160), at(0.3, 45, 0.3 * rise / 160)));
        BufferedImage image = draw(plan(model), renderer);
        for (int y = 65; y < 135; y++) {
            assertThat(ink(image, 85, y, 30, 1)).isCloseTo(weight * 96 / 72, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"SHADED_EDGES, 0, 0", "HIDDEN_LINE, 0, 0", "HIDDEN_DASHED, 15, 40", "WIREFRAME, 59, 61"})
    void styleDecidesWhatShowsOfAHiddenEdge(RenderStyle style, double least, double most) {
        model.set(Attribute.FACE_COLOR, Color.WHITE)
                .set(Attribute.EDGE_COLOR, Color.BLACK)
                .set(Attribute.GLOSS, 1.0);
        model.insert(Shapes.light(Light.Kind.CAMERA, at(0, 0, 1), Color.WHITE));
        model.insert(sheet(0, 0));
        model.insert(Shapes.box(at(-40.5, -20.5, -40), at(40.5, 20.5, -20)));
        View view = plan(model);
        view.setStyle(style);
        BufferedImage image = draw(view, renderer);
        assertThat(ink(image, 70, 75, 60, 10)).isBetween(least, most);
        assertThat(ink(image, 70, 45, 60, 10)).isCloseTo(60, within(1.0));
    }

    @Test
    void sphereHasASilhouetteAllRound() {
        model.set(Attribute.EDGE_COLOR, Color.BLACK).rotate(40, at(1, 1, 0)).insert(Shapes.sphere(at(0, 0, 0), 80));
        View view = plan(model);
        view.setStyle(RenderStyle.HIDDEN_LINE);
        BufferedImage image = draw(view, renderer);
        // The ball itself bulges over some of the inner half of the line.
        assertThat(ink(image, 0, 0, 200, 200) / (2 * Math.PI * 80)).isBetween(0.75, 1.05);
        assertThat(ink(image, 50, 50, 100, 100)).isZero();
    }

    @Test
    void dashesRunOnAcrossCorners() {
        model.set(Attribute.LINE_COLOR, Color.BLACK).set(Attribute.LINE_PATTERN, LinePattern.of(15, 15));
        model.insert(Shapes.polyline(at(-90, 0.5, 0), at(-80, 0.5, 0), at(-65, 0.5, 0), at(90, 0.5, 0)));
        BufferedImage image = draw(plan(model), renderer);
        for (int dash = 0; dash < 4; dash++) {
            assertThat(ink(image, 10 + 40 * dash, 95, 20, 10)).isCloseTo(20, within(0.6));
            assertThat(ink(image, 31 + 40 * dash, 95, 18, 10)).isZero();
        }
    }

    @Test
    void markersAndTextShowOnAFaceButNotBehindIt() {
        flat(model, Color.WHITE).insert(sheet(0, 0));
        model.set(Attribute.MARKER_COLOR, Color.BLACK).set(Attribute.MARKER_SIZE, 15.0);
        model.insert(Shapes.points(new double[] {-40, 20, 0, 40, 20, -60}));
        model.insert(Shapes.text(at(-40, -20, 0), "seen"));
        model.insert(Shapes.text(at(40, -20, -60), "hidden"));
        BufferedImage image = draw(plan(model), renderer);
        assertThat(ink(image, 40, 60, 40, 40)).isCloseTo(Math.PI * 100, withinPercentage(2));
        assertThat(ink(image, 40, 105, 40, 30)).isGreaterThan(30);
        assertThat(ink(image, 100, 0, 100, 200)).isZero();
    }

    @Test
    void constantSizeOnTopIgnoresZoomAndWhatCoversIt() {
        flat(model, Color.WHITE).insert(sheet(50, 50));
        flat(model, Color.BLACK)
                .set(Attribute.ON_TOP, true)
                .set(Attribute.CONSTANT_SIZE, true)
                .insert(Shapes.box(at(-15, -15, -1), at(15, 15, 1)));
        View view = plan(model);
        for (double field : new double[] {20, 900}) {
            view.setCamera(view.camera().withField(field, field));
            assertThat(ink(draw(view, renderer), 0, 0, 200, 200)).isCloseTo(40 * 40, within(1.0));
        }
    }

    @Test
    void textureStandsUprightAndAveragesWhenSmall() {
        var stripes = new int[512 * 512];
        Arrays.setAll(stripes, i -> i < stripes.length / 2 ? 0xFFFF0000 : i % 2 == 0 ? 0xFFFFFFFF : 0xFF000000);
        flat(model, Color.BLUE)
                .set(Attribute.TEXTURE, Texture.of(RasterImage.of(512, 512, stripes)))
                .insert(Shapes.box(at(-37, -37, 0), at(37, 37, 1)));
        BufferedImage image = draw(plan(model), renderer);
        for (int x = 70; x < 130; x++) {
            assertColor(image, x, 80, Color.RED);
            assertColor(image, x, 120, new Color(128, 128, 128));
        }
    }

    @Test
    void pointLightFallsOffByTheCosineOfItsAngle() {
        model.set(Attribute.FACE_COLOR, new Color(200, 200, 200))
                .set(Attribute.GLOSS, 0.0)
                .insert(sheet(0, 0));
        model.child("lamp").translate(0.5, -0.5, 0).insert(Shapes.light(Light.Kind.POINT, at(0, 0, 30), Color.RED));
        BufferedImage image = draw(plan(model), renderer);
        // A fifth of the colour is ambient.
        assertColor(image, 100, 100, new Color(240, 40, 40));
        assertColor(image, 140, 100, new Color(40 + 200 * 3 / 5, 40, 40));
    }

    @Test
    void insetCoversWhatIsBeneathAndHasItsOwnBackgroundAndBorder() {
        flat(model, Color.RED).insert(sheet(0, 0));
        model.insert(Shapes.text(at(50, 30, 1), "covered"));
        View inset = plan(new Segment());
        inset.setBackground(Background.gradient(Color.BLACK, Color.WHITE));
        Layout layout =
                Layout.of(plan(model)).with(Pane.of(inset, 0.5, 0, 0.5, 0.5).withBorder(Color.BLUE, 1.5));
        BufferedImage image = draw(layout.snapshot(200, 200), Raster.of(200, 200), renderer, 200);
        assertColor(image, 60, 70, Color.RED);
        assertColor(image, 101, 70, Color.BLUE);
        for (int x = 103; x < 197; x++) {
            assertColor(image, x, 70, new Color(0.705f, 0.705f, 0.705f));
        }
    }

    @Test
    void modelAtSurveyCoordinatesLooksAsItDoesAtTheOrigin() {
        Segment scene = Pictures.randomScene(3, 40);
        View view = plan(scene);
        view.setCamera(view.camera().withField(0.2, 0.2));
        scene.scale(1e-3, 1e-3, 1e-3);
        BufferedImage near = draw(view, renderer);
        scene.translate(5e5, 4.5e6, 100);
        view.setCamera(view.camera().movedBy(at(5e5, 4.5e6, 100)));
        assertThat(ink(near, 0, 0, 200, 200)).isGreaterThan(1000);
        assertThat(Pictures.differing(near, draw(view, renderer), 8)).isLessThan(20);
    }

    @Test
    void bandsChangeNoPixel() {
        View view = plan(Pictures.randomScene(1, 120));
        view.setCamera(view.camera().withProjection(Projection.PERSPECTIVE));
        Raster raster = Raster.of(2100, 300);
        BufferedImage whole = draw(view.snapshot(), raster, renderer, 300);
        assertThat(Pictures.differing(whole, draw(view.snapshot(), raster, renderer, 37), 0))
                .isZero();
    }
}
