package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.Attribute;
import dev.burin.scene.Background;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.LinePattern;
import dev.burin.scene.MarkerSymbol;
import dev.burin.scene.Projection;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.scene.StandardView;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTest {
    private final View view = Scenes.block();

    @TempDir
    Path folder;

    private Path write(Hardcopy hardcopy) throws IOException {
        Path file = folder.resolve("page.pdf");
        hardcopy.write(file);
        return file;
    }

    private Hardcopy quick() {
        return Hardcopy.of(view).withImageDpi(50);
    }

    private PdfPage page(Hardcopy hardcopy) throws IOException {
        return PdfPage.read(write(hardcopy), 0);
    }

    static void assertRectangle(Rectangle2D actual, double tolerance, double... expected) {
        assertThat(new double[] {actual.getX(), actual.getY(), actual.getWidth(), actual.getHeight()})
                .containsExactly(expected, within(tolerance));
    }

    @Test
    void trueScaleIsCentredWithOneImageOnlyUnderTheModel() throws IOException {
        PdfPage page = page(quick().withImageDpi(120).withScale(Scale.of(2, 1)));

        assertRectangle(page.paper, 0.001, 0, 0, 297, 210);
        assertRectangle(page.extent(stroke -> true), 0.002, 108.5, 75, 80, 60);
        assertRectangle(page.images.get(0), 0.45, 108.5, 75, 80, 60);
        assertThat(page.imageDpis)
                .singleElement()
                .satisfies(dpi -> assertThat(dpi).isCloseTo(120, within(0.01)));
        assertThat(page.order).containsExactly("image", "stroke");
    }

    @Test
    void scaleFollowsTheUnit() throws IOException {
        PdfPage page = page(quick().withUnit(LengthUnit.INCH).withScale(Scale.parse("1:10")));

        assertThat(page.extent(stroke -> true).getWidth()).isCloseTo(101.6, within(0.002));
    }

    @ParameterizedTest
    @EnumSource
    void fittingFillsTheMargins(Projection projection) throws IOException {
        view.lookFrom(StandardView.ISOMETRIC);
        view.setCamera(view.camera().withProjection(projection).zoomedAbout(new Vector3d(), 30));
        Rectangle2D extent = page(quick().withScale(Scale.FIT).withOrientation(Orientation.PORTRAIT))
                .extent(stroke -> true);

        assertThat(extent.getMinX()).isBetween(10.0, 12.0);
        assertThat(extent.getMaxX()).isBetween(198.0, 200.0);
        assertThat(extent.getCenterY()).isCloseTo(148.5, within(0.5));
    }

    @Test
    void standardScaleIsTheLargestThatFitsAndIsStated() throws IOException {
        Hardcopy hardcopy = quick().withScale(Scale.STANDARD);

        assertThat(hardcopy.trueScale()).contains(Scale.of(5, 1));
        assertThat(page(hardcopy).extent(stroke -> true).getWidth()).isCloseTo(200, within(0.002));
        assertThat(PdfPage.textOf(write(hardcopy))).contains("Scale 5:1");
    }

    @Test
    void scaleWarnsOfWhatItCannotDo() {
        assertThat(quick().withScale(Scale.of(6, 1)).warnings()).isEmpty();
        assertThat(quick().withScale(Scale.of(7, 1)).warnings())
                .singleElement()
                .asString()
                .contains("7:1", "does not fit");
        view.setUnit(null);
        assertThat(quick().withScale(Scale.of(1, 1)).warnings())
                .singleElement()
                .asString()
                .contains("no unit");
        view.setCamera(view.camera().withProjection(Projection.PERSPECTIVE));
        assertThat(quick().withScale(Scale.of(1, 1)).warnings())
                .singleElement()
                .asString()
                .contains("perspective");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "svg", "png"})
    void neitherBandsNorRepeatsChangeAByte(String extension) throws IOException {
        Hardcopy page = Hardcopy.of(Scenes.threeViews()).withImageDpi(130).withSceneBackground(true);
        Path file = folder.resolve("page." + extension);
        page.write(file);
        byte[] first = Files.readAllBytes(file);

        for (Hardcopy other : List.of(page.withBandRows(37), page.withBanding(false))) {
            other.write(file);
            assertThat(Arrays.mismatch(Files.readAllBytes(file), first)).isEqualTo(-1);
        }
    }

    @Test
    void weightsAndDashesArePaperSizesWithOutlinesHeaviest() throws IOException {
        view.lookFrom(StandardView.ISOMETRIC);
        view.model()
                .set(Attribute.EDGE_WEIGHT, 2.0)
                .set(Attribute.LINE_WEIGHT, 5.0)
                .set(Attribute.LINE_PATTERN, LinePattern.of(7, 3));
        view.model().insert(Shapes.polyline(new Vector3d(0, 0, 33), new Vector3d(40, 0, 33)));
        PdfPage page = page(
                quick().withPaper(Paper.A1).withStyle(RenderStyle.HIDDEN_DASHED).withOutlineFactor(1.5));

        assertThat(page.images).isEmpty();
        assertThat(page.strokes)
                .extracting(stroke -> (float) stroke.width() + " " + stroke.dashes())
                .containsExactlyInAnyOrder("3.0 []", "2.0 []", "1.4 [4.0, 2.0]", "5.0 [7.0, 3.0]");
    }

    @Test
    void textIsSearchableInAnyScriptUnlessAFaceHidesIt() throws IOException {
        view.model().insert(Shapes.text(new Vector3d(20, -1, 25), "Ø12 ±0.1 (a\\b)"));
        view.model().insert(Shapes.text(new Vector3d(20, -1, 15), "齿轮箱"));
        view.model().insert(Shapes.text(new Vector3d(20, -1, 5), "שלום"));
        view.model().insert(Shapes.text(new Vector3d(20, 25, 10), "behind"));
        Path file = write(quick().withStyle(RenderStyle.HIDDEN_LINE));

        assertThat(PdfPage.textOf(file))
                .contains("Ø12 ±0.1 (a\\b)", "齿轮箱", "שלום")
                .doesNotContain("behind");
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFont font = document.getPage(0).getResources().getFont(COSName.getPDFName("F1"));
            assertThat(font.getName()).endsWith("+Roboto-Regular");
            assertThat(font.isEmbedded()).isTrue();
        }
    }

    @Test
    void markerIsWholeIfItsCentreShows() throws IOException {
        view.model().set(Attribute.MARKER_SYMBOL, MarkerSymbol.SQUARE).set(Attribute.MARKER_SIZE, 72.0);
        view.model().insert(Shapes.points(new double[] {40.1, 25, 15, 39.9, 25, 15}));

        assertThat(page(quick().withScale(Scale.of(1, 1))).fills)
                .singleElement()
                .satisfies(fill -> assertRectangle(fill, 0.01, 148.5 + 20.05 - 12.7, 105 - 12.7, 25.4, 25.4));
    }

    @Test
    void pagesTitleAndLayersAreThere() throws IOException {
        view.lookFrom(StandardView.ISOMETRIC);
        view.annotations().insert(Shapes.text(new Vector3d(20, -1, 35), "note"));
        Path file = write(quick().withTitle("Größe <1>")
                .followedBy(quick().withPaper(Paper.LETTER).withStyle(RenderStyle.HIDDEN_DASHED)));

        assertRectangle(PdfPage.read(file, 1).paper, 0.001, 0, 0, 279.4, 215.9);
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            assertThat(document.getNumberOfPages()).isEqualTo(2);
            assertThat(document.getDocumentInformation().getTitle()).isEqualTo("Größe <1>");
            PDOptionalContentProperties layers = document.getDocumentCatalog().getOCProperties();
            assertThat(layers.getGroupNames()).containsExactly("Shading", "Edges", "Hidden edges", "Annotations");
            assertThat(new PDFRenderer(document).renderImage(0).getRGB(400, 330))
                    .isNotEqualTo(-1);
            layers.setGroupEnabled("Shading", false);
            assertThat(new PDFRenderer(document).renderImage(0).getRGB(400, 330))
                    .isEqualTo(-1);
        }
    }

    @Test
    void arrowheadsAreVectorsAndPicturesPrintInALineStyle() throws IOException {
        Segment head = view.annotations()
                .set(Attribute.LIT, false)
                .set(Attribute.ON_TOP, true)
                .set(Attribute.EDGES_VISIBLE, false);
        head.insert(Shapes.cone(new Vector3d(20, 10, 15), new Vector3d(26, 10, 15), 1, 0));
        Hardcopy arrow = quick().withStyle(RenderStyle.HIDDEN_LINE).withScale(Scale.of(1, 1));
        view.model().insert(Shapes.picture(new Vector3d(10, -1, 15), RasterImage.of(1, 1, new int[] {0xFFFF0000}), 36));

        assertThat(page(arrow).images).isEmpty();
        assertRectangle(page(arrow).fills.get(0), 0.01, 148.5, 104, 6, 2);
        Path picture = write(arrow.withSnapshot(view.snapshot()));
        assertThat(new Color(PdfPage.pictureOf(picture, 25.4).getRGB(138, 105))).isEqualTo(Color.RED);
    }

    @Test
    void lightLinesAreDarkenedOnlyWhenWhiteReplacesTheirBackground() throws IOException {
        view.setBackground(Background.solid(Color.BLACK));
        view.model().set(Attribute.EDGE_COLOR, Color.WHITE);

        assertThat(page(quick()).strokes.get(0).rgb() & 0xFF).isLessThan(60);
        assertThat(page(quick().withSceneBackground(true)).strokes.get(0).rgb() & 0xFF)
                .isEqualTo(255);
    }

    @Test
    void overlaysAndUnprintableThingsStayOffThePage() throws IOException {
        view.overlay().insert(Shapes.text(new Vector3d(20, -1, 15), "hint"));
        view.model().set(Attribute.PRINTABLE, false);
        Path file = write(quick().withScale(Scale.FIT));

        assertThat(PdfPage.read(file, 0).order).isEmpty();
        assertThat(PdfPage.textOf(file)).isBlank();
    }

    @Test
    void posterSheetsOverlapAndTogetherHoldTheWholeDrawing() throws IOException {
        Hardcopy poster = quick().withPaper(Paper.A3).withScale(Scale.of(9, 1)).withTiles(Paper.A4);
        Path file = write(poster);

        assertThat(poster.pageCount()).isEqualTo(3);
        // Each upright sheet holds 190 mm and shares 10, so the 360 mm block starts 95 mm into the first.
        for (int sheet = 0; sheet < 3; sheet++) {
            PdfPage page = PdfPage.read(file, sheet);
            assertRectangle(page.extent(stroke -> stroke.width() > 0.5), 0.01, 105 - 180 * sheet, 13.5, 360, 270);
            assertThat(page.strokes)
                    .filteredOn(stroke -> stroke.width() < 0.5)
                    .extracting(stroke -> Math.round(stroke.path().getBounds2D().getX()))
                    .hasSameElementsAs(List.of(List.of(195L), List.of(15L, 195L), List.of(15L))
                            .get(sheet));
        }
        assertThat(PdfPage.textOf(file)).contains("Row 1 of 1, column 3 of 3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sheetAlignsItsViewsAndStatesItsSizes(boolean third) throws IOException {
        // A red mark on the left face alone tells the two side views apart.
        view.model()
                .set(Attribute.LINE_COLOR, Color.RED)
                .insert(Shapes.circle(new Vector3d(0, 10, 15), new Vector3d(1, 0, 0), 4));
        DrawingSheet sheet = (third ? DrawingSheet.THIRD_ANGLE : DrawingSheet.FIRST_ANGLE)
                .with(DrawingSheet.Field.MATERIAL, "Brass");
        Path file = write(quick().withSheet(sheet));
        List<Rectangle2D> views = PdfPage.read(file, 0).strokes.stream()
                .filter(PdfTest::isVisibleEdge)
                .map(stroke -> stroke.path().getBounds2D())
                .toList();
        Rectangle2D front = views.get(0);

        assertRectangle(front, 0.01, front.getX(), front.getY(), 80, 60);
        assertRectangle(views.get(1), 0.01, front.getX(), views.get(1).getY(), 80, 40);
        assertRectangle(views.get(2), 0.01, views.get(2).getX(), front.getY(), 40, 60);
        assertThat(views.get(1).getY() < front.getY()).isEqualTo(third);
        assertThat(views.get(2).getX()).isGreaterThan(front.getMaxX());
        assertThat(PdfPage.read(file, 0).strokes.stream()
                        .anyMatch(stroke -> (stroke.rgb() & 0xFFFFFF) == 0xFF0000
                                && views.get(2).contains(stroke.path().getBounds2D())))
                .isEqualTo(!third);
        assertThat(PdfPage.textOf(file).replaceAll("\\s", ""))
                .contains("40", "30", "20", "2:1", "block", "Brass", "A4");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, 1, -1",
        "-1, 0, 0, 1, 2",
        "0, -1, 0, 1, 0",
        "0, 0, 1, 1, 1",
        "1, 1, 1, 1, -1",
        "1, 0, 0, -9, -1"
    })
    void sheetOfASectionStatesTheWholeSizesAndCutsOnlyTheViewThatFacesIt(
            double x, double y, double z, double place, int facing) throws IOException {
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(17, 7, 13).mul(place), new Vector3d(x, y, z))));
        Path file = write(quick().withSheet(DrawingSheet.FIRST_ANGLE));
        PdfPage page = PdfPage.read(file, 0);

        assertThat(PdfPage.textOf(file).replaceAll("\\s", "")).contains("40", "30", "20", "2:1");
        List<Rectangle2D> views = page.strokes.stream()
                .filter(PdfTest::isVisibleEdge)
                .map(stroke -> stroke.path().getBounds2D())
                .toList();
        for (int i = 0; i < 3; i++) {
            Rectangle2D box = views.get(i);
            assertRectangle(box, 0.01, box.getX(), box.getY(), i == 2 ? 40 : 80, i == 1 ? 40 : 60);
            assertThat(page.strokes.stream()
                            .anyMatch(stroke -> stroke.width() < 0.6
                                    && stroke.path().getBounds2D().contains(box.getCenterX(), box.getCenterY(), 1, 1)
                                    && stroke.path().getBounds2D().getWidth() < box.getWidth() + 0.1))
                    .as("hatching in view " + i)
                    .isEqualTo(i == facing);
        }
    }

    // ISO 128 draws them 0.5 mm wide, as it does the border and the title block.
    private static boolean isVisibleEdge(PdfPage.Stroke stroke) {
        return Math.abs(stroke.width() * 25.4 / 72 - 0.5) < 0.001
                && stroke.path().getBounds2D().getWidth() < 150;
    }

    @Test
    void sectionPrintsItsHatchingAsVectors() throws IOException {
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(0, 10, 0), new Vector3d(0, -1, 0))));
        PdfPage page = page(quick().withScale(Scale.of(1, 1)).withStyle(RenderStyle.HIDDEN_LINE));
        List<Double> slopes = new ArrayList<>();
        for (PdfPage.Stroke stroke : page.strokes) {
            var from = new double[6];
            var to = new double[6];
            for (PathIterator steps = stroke.path().getPathIterator(null); !steps.isDone(); steps.next()) {
                if (steps.currentSegment(to) == PathIterator.SEG_LINETO) {
                    slopes.add(Math.toDegrees(Math.atan2(Math.abs(to[1] - from[1]), Math.abs(to[0] - from[0]))));
                }
                System.arraycopy(to, 0, from, 0, 2);
            }
        }

        assertThat(page.images).isEmpty();
        assertRectangle(page.extent(stroke -> true), 0.01, 128.5, 90, 40, 30);
        assertThat(slopes).filteredOn(degrees -> Math.abs(degrees - 45) < 0.5).hasSizeGreaterThan(5);
    }

    @Test
    void sheetMarksTheCentreOfABoss() throws IOException {
        view.model().insert(Shapes.cylinder(new Vector3d(10, -3, 20), new Vector3d(10, 0, 20), 1.5));
        PdfPage page = page(quick().withSheet(DrawingSheet.FIRST_ANGLE).withScale(Scale.of(2, 1)));
        Rectangle2D front = page.strokes.stream()
                .filter(PdfTest::isVisibleEdge)
                .findFirst()
                .orElseThrow()
                .path()
                .getBounds2D();

        // The cross reaches 2 mm past a circle of radius 3 mm.
        assertRectangle(
                page.extent(stroke -> stroke.dashes().size() == 4
                        && front.contains(stroke.path().getBounds2D())),
                0.02,
                front.getX() + 15,
                front.getY() + 15,
                10,
                10);
    }
}
