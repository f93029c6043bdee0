package dev.burin.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.io.Screenshot;
import dev.burin.scene.Attribute;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.RenderStyle;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FieldPictureTest {
    private static final List<Color> BANDS = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.YELLOW);
    private static final ColorScale SCALE = ColorScale.of(ColorMap.of(BANDS.toArray(Color[]::new)), 0.2, 1)
            .withBands(4)
            .withBelowColor(Color.CYAN)
            .withAboveColor(Color.MAGENTA)
            .withNanColor(Color.BLACK);

    private final View view = Plates.view();

    private BufferedImage picture(Renderer renderer) {
        assumeFalse(renderer == Renderer.GL && GraphicsEnvironment.isHeadless(), "needs a display");
        return Screenshot.of(view).withRenderer(renderer).toImage().toBufferedImage();
    }

    /** Checks each pixel within a margin whose value is not within a tolerance of a band's edge. */
    private static void assertBands(BufferedImage image, DoubleBinaryOperator exact, int margin, double tolerance) {
        List<String> wrong = new ArrayList<>();
        for (int row = margin; row < 200 - margin; row++) {
            for (int column = margin; column < 200 - margin; column++) {
                double value = exact.applyAsDouble((column + 0.5) / 100 - 1, 1 - (row + 0.5) / 100);
                double band = (value - 0.2) / 0.2;
                Color expected = band < 0 ? Color.CYAN : band > 4 ? Color.MAGENTA : BANDS.get(Math.min(3, (int) band));
                if (0.2 * Math.abs(band - Math.rint(band)) > tolerance
                        && image.getRGB(column, row) != expected.getRGB()) {
                    wrong.add(column + "," + row);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"SOFTWARE", "GL"})
    void bandsOfARadialFieldAreRings(Renderer renderer) {
        FieldPlot.in(view.model(), Plates.field(40, Math::hypot), SCALE);
        // Where two triangles share a pixel, each is read up to half a pixel from its centre.
        assertBands(picture(renderer), Math::hypot, 0, 0.008);
    }

    @ParameterizedTest
    @EnumSource(names = {"SOFTWARE", "GL"})
    void oneQuadShowsEveryBandBetweenItsCorners(Renderer renderer) {
        DoubleBinaryOperator ramp = (x, y) -> 0.6 + 0.5 * x + 0.13 * y;
        FieldPlot.in(view.model(), Plates.field(1, ramp), SCALE);
        assertBands(picture(renderer), ramp, 0, 0.003);
    }

    @ParameterizedTest
    @EnumSource(names = {"SOFTWARE", "GL"})
    void facesExactlyOnABandsEdgeHaveOneColor(Renderer renderer) {
        FieldPlot.in(
                view.model(),
                ScalarField.on(Plates.of(2)).withFaceValues(new double[] {0.2, 0.6, 1, Double.NaN}),
                SCALE);
        BufferedImage image = picture(renderer);
        assertThat(image.getRGB(0, 100, 100, 100, null, 0, 100)).containsOnly(Color.RED.getRGB());
        assertThat(image.getRGB(100, 100, 100, 100, null, 0, 100)).containsOnly(Color.BLUE.getRGB());
        assertThat(image.getRGB(0, 0, 100, 100, null, 0, 100)).containsOnly(Color.YELLOW.getRGB());
        assertThat(image.getRGB(100, 0, 100, 100, null, 0, 100)).containsOnly(Color.BLACK.getRGB());
    }

    @Test
    void aNanAtOneVertexMarksItsWholeQuad() {
        FieldPlot.in(view.model(), Plates.field(2, (x, y) -> x == 1 && y == -1 ? Double.NaN : 0.5), SCALE);
        BufferedImage image = picture(Renderer.SOFTWARE);
        assertThat(image.getRGB(100, 100, 100, 100, null, 0, 100)).containsOnly(Color.BLACK.getRGB());
        assertThat(image.getRGB(0, 0, 200, 100, null, 0, 200)).containsOnly(Color.GREEN.getRGB());
    }

    @Test
    void aSmoothScalePassesThroughTheMapsMiddleFarFromZero() {
        ColorMap map = ColorMap.of(Color.RED, Color.GREEN, Color.BLUE);
        FieldPlot.in(view.model(), Plates.field(1, (x, y) -> 1e9 + x), ColorScale.of(map, 1e9 - 1, 1e9 + 1));
        assertThat(new Color(picture(Renderer.SOFTWARE).getRGB(100, 50)).getGreen())
                .isGreaterThan(250);
    }

    private FieldPlot cutBox() {
        ScalarField box = ScalarField.on(
                Shapes.box(new Vector3d(-4, -1, -1), new Vector3d(-2, 1, 1)).mesh());
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0, 0, 0.25), new Vector3d(0, 0, 1))));
        return FieldPlot.in(view.model().child("box").translate(3, 0, 0), box, SCALE);
    }

    @Test
    void aCapTakesItsBandsFromTheHostsFunctionInTheMeshsOwnSpace() {
        FieldPlot plot = cutBox();
        plot.setField(plot.field().withInterior(point -> point.distance(-3, 0, 0)));
        assertBands(picture(Renderer.SOFTWARE), (x, y) -> Vector3d.length(x, y, 0.25), 3, 0.008);

        Probe probe = plot.probe(view.selector().atPoint(160, 100).first().orElseThrow())
                .orElseThrow();
        assertThat(probe.face()).isEmpty();
        assertThat(probe.value()).isCloseTo(0.65, within(1e-6));
    }

    @Test
    void aFailingFunctionIsLoggedOnceAndLeavesNoValue() {
        List<LogRecord> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("dev.burin");
        logger.setFilter(entry -> !logged.add(entry));
        try {
            FieldPlot plot = cutBox();
            for (int step = 0; step < 2; step++) {
                plot.setField(plot.field().withInterior(point -> {
                    throw new IllegalStateException("no element here");
                }));
                assertThat(picture(Renderer.SOFTWARE).getRGB(70, 90)).isEqualTo(Color.BLACK.getRGB());
            }
        } finally {
            logger.setFilter(null);
        }
        assertThat(logged).hasSize(1);
    }

    @Test
    void aSavedPlotLooksTheSameAndSaysWhatItLeftOut(@TempDir Path folder) throws IOException {
        ScalarField folded = Plates.field(6, Math::hypot).withPositions(Plates.positions(6, (x, y) -> Math.abs(x)));
        FieldPlot plot = FieldPlot.in(view.model(), folded, SCALE);
        plot.setElementEdges(true);
        plot.setIsoLevels(0.5);
        view.model().unset(Attribute.LIT);
        view.setStyle(RenderStyle.SHADED_EDGES);
        int[] before = picture(Renderer.SOFTWARE).getRGB(0, 0, 200, 200, null, 0, 200);

        Path file = folder.resolve("plot.burin");
        assertThat(Exporter.of(view.document()).write(file).warnings())
                .singleElement()
                .asString()
                .contains("without its values");
        view.setDocument(Importer.of(file).read().document());
        int[] after = picture(Renderer.SOFTWARE).getRGB(0, 0, 200, 200, null, 0, 200);
        // Normals are packed again, which may move a channel by one level.
        assertThat(IntStream.range(0, after.length)
                        .filter(i -> Math.abs((before[i] & 0xFF00) - (after[i] & 0xFF00)) > 0x100))
                .isEmpty();
    }
}
