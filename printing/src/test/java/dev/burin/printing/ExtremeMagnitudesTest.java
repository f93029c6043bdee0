package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.io.Screenshot;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.LinePattern;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.select.SelectionOptions;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Absurd fields, scales and coordinates, on every path from a view: picture, selection and page. */
class ExtremeMagnitudesTest {
    private static final Rectangle MIDDLE = new Rectangle(20, 20, 20, 20);

    @TempDir
    Path folder;

    /** Returns a red cube about the origin, with a dashed line through it and a label beside it. */
    private static Segment cube() {
        Segment cube = new Segment().set(Attribute.LIT, false).set(Attribute.FACE_COLOR, Color.RED);
        cube.insert(Shapes.box(new Vector3d(-1), new Vector3d(1)));
        cube.set(Attribute.LINE_PATTERN, LinePattern.DOTTED)
                .insert(Shapes.polyline(new Vector3d(-3, 0, 0), new Vector3d(3, 0, 0)));
        cube.insert(Shapes.text(new Vector3d(0, 3, 0), "x"));
        return cube;
    }

    private static View viewOf(Segment model, Projection projection, double distance, double field) {
        var view = new View();
        view.setModel(model);
        view.setSize(60, 60);
        view.setBackground(Background.WHITE);
        view.setCamera(Camera.of(new Vector3d(1, 2, 9).mul(distance / 9), new Vector3d(), new Vector3d(0, 1, 0))
                .withField(field, field)
                .withProjection(projection));
        return view;
    }

    private static Color colorAt(View view, int x, int y) {
        return new Color(Screenshot.of(view).toImage().pixels().get(60 * y + x));
    }

    private void assertPrintsSmallFiles(View view) throws IOException {
        for (RenderStyle style : List.of(RenderStyle.SHADED_EDGES, RenderStyle.HIDDEN_DASHED)) {
            for (String name : List.of("page.dxf", "page.emf", "page.pdf", "page.svg")) {
                Hardcopy.of(view).withStyle(style).withImageDpi(30).write(folder.resolve(name));
                assertThat(Files.size(folder.resolve(name))).isBetween(100L, 1_000_000L);
            }
            assertThat(Files.readString(folder.resolve("page.svg")).replaceAll("base64,[^\"]*", ""))
                    .doesNotContain("NaN", "Infinity");
        }
    }

    @ParameterizedTest
    @CsvSource({"PARALLEL, 1e-40", "PARALLEL, 1e-300", "PERSPECTIVE, 1e-300", "PERSPECTIVE, 4.9e-324"})
    void tinyFieldShowsTheFaceThatFillsIt(Projection projection, double field) throws IOException {
        View view = viewOf(cube(), projection, 9, field);
        assertThat(colorAt(view, 10, 10)).isEqualTo(Color.RED);
        assertThat(view.selector()
                        .atPoint(10, 10)
                        .first()
                        .orElseThrow()
                        .position()
                        .z())
                .isBetween(0.999, 1.001);
        assertThat(view.selector().inRectangle(MIDDLE).size()).isOne();
        assertPrintsSmallFiles(view);
    }

    @ParameterizedTest
    @CsvSource({"PARALLEL, 1e-150, 1e-300", "PERSPECTIVE, 1e-150, 1e-150", "PARALLEL, 1e150, 1e-300"})
    void absurdZoomOfAHatchedSectionStillPrints(Projection projection, double distance, double field)
            throws IOException {
        View view = viewOf(cube(), projection, distance, field);
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0, 0, -0.5), new Vector3d(0, 0, 1))));
        assertPrintsSmallFiles(view);
    }

    @ParameterizedTest
    @CsvSource({"PARALLEL, 1e300", "PERSPECTIVE, 1.7e308"})
    void vastFieldShowsADotInTheMiddle(Projection projection, double field) throws IOException {
        View view = viewOf(cube(), projection, 9, field);
        assertThat(colorAt(view, 10, 10)).isEqualTo(Color.WHITE);
        assertThat(view.selector()
                        .inRectangle(MIDDLE, SelectionOptions.DEFAULT.withVisibleOnly(false))
                        .size())
                .isEqualTo(3);
        assertPrintsSmallFiles(view);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-25, 1e25})
    void modelAtAnAbsurdScaleIsCutAndDrawn(double scale) throws IOException {
        View view = viewOf(cube().scale(scale, scale, scale), Projection.PARALLEL, 9 * scale, 4 * scale);
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0.5 * scale, 0, 0), new Vector3d(1, 0, 0))));
        assertThat(colorAt(view, 25, 30)).isEqualTo(Color.RED);
        assertThat(view.selector()
                                .atPoint(25, 30)
                                .first()
                                .orElseThrow()
                                .position()
                                .z()
                        / scale)
                .isBetween(0.999, 1.001);
        assertPrintsSmallFiles(view);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e60, 1e300})
    void partBeyondAllRangeCostsOnlyItself(double place) throws IOException {
        Segment model = cube();
        model.child("lost").translate(place, place, 0).include(cube());
        View view = viewOf(model, Projection.PARALLEL, 9, 4);
        assertThat(view.bounds().max().x()).isEqualTo(3);
        assertThat(colorAt(view, 25, 30)).isEqualTo(Color.RED);
        assertThat(view.selector().inRectangle(MIDDLE).size()).isOne();
        assertPrintsSmallFiles(view);
    }
}
