package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.field.ColorMap;
import dev.burin.field.ColorScale;
import dev.burin.field.FieldPlot;
import dev.burin.field.Legend;
import dev.burin.field.ScalarField;
import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shapes;
import dev.burin.io.Screenshot;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.Camera;
import dev.burin.scene.Geometry;
import dev.burin.view.Layout;
import dev.burin.view.Pane;
import dev.burin.view.ScreenAnchor;
import dev.burin.view.Snapshot;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldPagesTest {
    private static final ColorScale SCALE =
            ColorScale.of(ColorMap.of(Color.BLUE, Color.YELLOW), 0, 1).withBands(2);

    @TempDir
    Path folder;

    private static View fromAbove(double field) {
        var view = new View();
        view.setCamera(Camera.of(new Vector3d(0, 0, 9), new Vector3d(), new Vector3d(0, 1, 0))
                .withField(field, field));
        return view;
    }

    /** A plate 2 wide and 1 high, whose value is the distance from its middle. */
    private static View plate() {
        Mesh grid = Shapes.heightGrid(41, 0.05, 0.05, new double[41 * 25]).mesh();
        double[] values = IntStream.range(0, grid.vertexCount())
                .mapToDouble(vertex -> grid.vertex(vertex).distance(1, 0.6, 0))
                .toArray();
        View view = fromAbove(2);
        view.model().translate(-1, -0.6, 0).set(Attribute.LIT, false).set(Attribute.LINE_COLOR, Color.RED);
        FieldPlot.in(view.model(), ScalarField.on(grid).withVertexValues(values), SCALE)
                .setIsoLevels(0.5);
        return view;
    }

    private PdfPage pageOf(Hardcopy hardcopy) throws IOException {
        assertThat(hardcopy.withImageDpi(72).write(pdf()).warnings()).isEmpty();
        return PdfPage.read(pdf(), 0);
    }

    private Path pdf() {
        return folder.resolve("page.pdf");
    }

    private static Rectangle2D boxOf(PdfPage page, int rgb) {
        return page.strokes.stream()
                .filter(stroke -> (stroke.rgb() & 0xFFFFFF) == rgb)
                .map(stroke -> stroke.path().getBounds2D())
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    }

    @Test
    void anIsoLineIsAStrokeOnTheAnalyticCircleAndOnItsBandsEdge() throws IOException {
        PdfPage page = pageOf(Hardcopy.of(plate()));
        double unit = boxOf(page, 0x14181E).getWidth() / 2;
        Rectangle2D circle = boxOf(page, 0xFF0000);
        assertThat(circle.getWidth() / unit).isCloseTo(1, within(0.005));
        assertThat(circle.getHeight() / unit).isCloseTo(1, within(0.005));

        BufferedImage picture = PdfPage.pictureOf(pdf(), 2 * 25.4);
        for (int degrees = 0; degrees < 360; degrees += 15) {
            for (int side : new int[] {-2, 2}) {
                double radius = unit / 2 + side;
                int x = (int) (circle.getCenterX() + radius * Math.cos(Math.toRadians(degrees)));
                int y = (int) (circle.getCenterY() + radius * Math.sin(Math.toRadians(degrees)));
                assertThat(new Color(picture.getRGB(2 * x, 2 * y))).isEqualTo(side < 0 ? Color.BLUE : Color.YELLOW);
            }
        }
    }

    @Test
    void aLegendIsVectorsAndTextOfOneSizeAndPlaceOnAnyPaper() throws IOException {
        View view = fromAbove(2);
        Legend.of(SCALE).withTitle("Heat <&>").withUnit("K").showIn(view, ScreenAnchor.TOP_RIGHT);
        double[] gaps = new double[2];
        for (Paper paper : List.of(Paper.A4, Paper.A2)) {
            PdfPage page = pageOf(
                    Hardcopy.of(view).withPaper(paper).withScale(Scale.FIT).withMargin(10));
            assertThat(page.images).isEmpty();
            assertThat(PdfPage.textOf(pdf())).contains("Heat <&>", "K", "0.5", "1.0");
            Rectangle2D bar = page.fills.get(0);
            assertThat(bar.getHeight()).isCloseTo(180 / 72.0 * 25.4, within(0.1));
            gaps[paper.equals(Paper.A4) ? 0 : 1] = page.paper.getWidth() - bar.getMaxX();
        }
        assertThat(gaps[1]).isCloseTo(gaps[0], within(0.1));
    }

    @Test
    void aFittedModelKeepsClearOfItsLegendWhosePaleColorsAreKept() throws IOException {
        View view = plate();
        Legend.of(SCALE).showIn(view, ScreenAnchor.RIGHT).set(Attribute.LINE_COLOR, Color.BLACK);
        PdfPage page =
                pageOf(Hardcopy.of(view).withOrientation(Orientation.LANDSCAPE).withScale(Scale.FIT));
        Rectangle2D bar = page.fills.get(0);
        assertThat(bar.getMinX() - boxOf(page, 0x14181E).getMaxX()).isBetween(1.0, 4.0);
        int upper = PdfPage.pictureOf(pdf(), 25.4).getRGB((int) bar.getCenterX(), (int) bar.getCenterY() - 15);
        assertThat(new Color(upper)).isEqualTo(Color.YELLOW);
    }

    @Test
    void aTransparentInsetHidesOnlyWhatItsFacesCoverWithinItsPane() throws IOException {
        View main = fromAbove(4);
        main.model().set(Attribute.LINE_COLOR, Color.RED);
        main.model().insert(Shapes.polyline(new Vector3d(-2, 0, 0), new Vector3d(2, 0, 0)));
        main.screenLayer(ScreenAnchor.CENTER).insert(Shapes.text(new Vector3d(-30, -30, 0), "Beneath"));
        Geometry covered = main.model().insert(Shapes.text(new Vector3d(0.5, 0.2, 0), "Covered"));
        // The inset is the middle half, and its box runs from the middle far beyond its right side.
        View inset = fromAbove(2);
        inset.setBackground(Background.TRANSPARENT);
        inset.model().insert(Shapes.box(new Vector3d(0, -0.5, 0), new Vector3d(5, 0.5, 1)));
        Snapshot both =
                Layout.of(main).with(Pane.of(inset, 0.25, 0.25, 0.5, 0.5)).snapshot(400, 400);

        PdfPage page = pageOf(Hardcopy.of(both));
        Rectangle2D whole = boxOf(page, 0xFF0000);
        assertThat(IntStream.range(0, 8).map(eighth -> {
                    double x = whole.getX() + (eighth + 0.5) / 8 * whole.getWidth();
                    return page.strokes.stream()
                                    .anyMatch(stroke -> (stroke.rgb() & 0xFFFFFF) == 0xFF0000 && covers(stroke, x))
                            ? 1
                            : 0;
                }))
                .containsExactly(1, 1, 1, 1, 0, 0, 1, 1);
        assertThat(PdfPage.textOf(pdf())).contains("Beneath").doesNotContain("Covered");

        BufferedImage screen = Screenshot.of(both).toImage().toBufferedImage();
        covered.delete();
        BufferedImage without = Screenshot.of(Layout.of(main)
                        .with(Pane.of(inset, 0.25, 0.25, 0.5, 0.5))
                        .snapshot(400, 400))
                .toImage()
                .toBufferedImage();
        assertThat(screen.getRGB(200, 160, 100, 80, null, 0, 100))
                .isEqualTo(without.getRGB(200, 160, 100, 80, null, 0, 100));
        assertThat(screen.getRGB(100, 100, 98, 200, null, 0, 98))
                .isEqualTo(Screenshot.of(main).toImage().toBufferedImage().getRGB(100, 100, 98, 200, null, 0, 98));
    }

    private static boolean covers(PdfPage.Stroke level, double x) {
        var point = new double[6];
        double last = Double.NaN;
        for (PathIterator path = level.path().getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(point) == PathIterator.SEG_LINETO && (last < x) != (point[0] < x)) {
                return true;
            }
            last = point[0];
        }
        return false;
    }

    @Test
    void namedViewsPrintTheScreenLayerButNotWhatIsMarkedUnprintable() throws IOException {
        View view = plate();
        view.screenLayer(ScreenAnchor.TOP).insert(Shapes.text(new Vector3d(0, 20, 0), "Case 7"));
        view.screenLayer(ScreenAnchor.LEFT)
                .set(Attribute.PRINTABLE, false)
                .insert(Shapes.text(new Vector3d(40, 0, 0), "Hint"));
        view.namedViews().add("Above");
        pageOf(Hardcopy.ofNamedViews(view));
        assertThat(PdfPage.textOf(pdf())).contains("Case 7").doesNotContain("Hint");
    }
}
