package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.Annotations;
import dev.burin.annotation.Mark;
import dev.burin.annotation.Markup;
import dev.burin.geometry.Plane;
import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.io.Importer;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementType;
import dev.burin.measure.Measurements;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.Camera;
import dev.burin.scene.CuttingPlanes;
import dev.burin.scene.Explosion;
import dev.burin.scene.KeyPath;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.RenderStyle;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two blocks 10 mm wide at X = 0 and X = 20, seen from above. */
class NamedViewPagesTest {
    private final View view = new View();
    private final KeyPath left = block(0);
    private final KeyPath right = block(20);

    @TempDir
    Path folder;

    NamedViewPagesTest() {
        view.setUnit(LengthUnit.MILLIMETER);
        view.setStyle(RenderStyle.HIDDEN_LINE);
        view.setSize(1000, 250);
        view.setCamera(Camera.of(new Vector3d(0, 0, 90), new Vector3d(), new Vector3d(0, 1, 0))
                .withField(50, 50));
    }

    private KeyPath block(double x) {
        Segment part = view.model().addChild("block");
        part.insert(Shapes.box(new Vector3d(x, 0, 0), new Vector3d(x + 10, 10, 10)));
        return part.ownerPath();
    }

    private Path write(Hardcopy pages) throws IOException {
        return pages.write(folder.resolve("views.pdf")).file();
    }

    private static List<String> bookmarksOf(Path file) throws IOException {
        List<String> found = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            for (PDOutlineItem item :
                    pdf.getDocumentCatalog().getDocumentOutline().children()) {
                found.add(pdf.getPages().indexOf(item.findDestinationPage(pdf)) + " " + item.getTitle());
            }
        }
        return found;
    }

    @Test
    void eachPageHasItsOwnStateCaptionAndBookmark() throws IOException {
        view.instances().hide(List.of(left));
        view.namedViews().add("Hidden) Tj <b>\\");
        view.instances().show(List.of(left));
        view.setCuttingPlanes(CuttingPlanes.of(Plane.of(new Vector3d(24, 0, 0), new Vector3d(1, 0, 0))));
        view.namedViews().add("Schnitt\nØ 5");
        view.setCuttingPlanes(CuttingPlanes.NONE);
        view.setExplosion(
                Explosion.of(List.of(Explosion.Step.of(right, new Vector3d(60, 0, 0), new Vector3d(25, 5, 5)))));
        view.namedViews().add("Apart");

        // The window showed 200 mm across, which these margins hold at full size.
        Path file = write(Hardcopy.ofNamedViews(view).withPaper(Paper.of(220, 150)));
        assertThat(bookmarksOf(file)).containsExactly("0 Hidden) Tj <b>\\", "1 Schnitt Ø 5", "2 Apart");
        assertThat(PdfPage.textOf(file).lines()).containsExactly("Hidden) Tj <b>\\", "Schnitt Ø 5", "Apart");
        double[][] spans = {{20, 30}, {0, 24}, {0, 90}};
        for (int page = 0; page < spans.length; page++) {
            Rectangle2D ink = PdfPage.read(file, page).extent(any -> true);
            assertThat(new double[] {ink.getMinX() - 110, ink.getMaxX() - 110})
                    .containsExactly(spans[page], within(0.01));
        }
    }

    @Test
    void reopenedFilePrintsEachViewsOwnNotesMeasurementsAndMarkup() throws IOException {
        Anchor corner = Anchor.of(right, new Vector3d(20, 0, 10));
        Measurements.of(view)
                .add(Measurement.anchored(
                        MeasurementType.POINT_TO_POINT, List.of(Anchor.of(left, new Vector3d(3, 0, 10)), corner)));
        Annotations.of(view).addNote(corner, "Deburr");
        view.instances().setPlacement(right, new Matrix4d().translation(60, 0, 0));
        Markup.of(view).add(Mark.text(view, 20, 20, "Redline"));
        view.namedViews().add("Apart");
        Markup.of(view).clear();
        view.instances().hide(List.of(right));
        view.namedViews().add("Alone");
        Path saved = Exporter.of(view).write(folder.resolve("review.burin")).file();

        var reopened = new View(Importer.of(saved).read().document());
        Path file = write(Hardcopy.ofNamedViews(reopened).withPaper(Paper.of(220, 150)));
        assertThat(PdfPage.textOf(file).lines())
                .filteredOn(line -> !line.startsWith("Δ"))
                .containsExactlyInAnyOrder("17.00 mm", "Deburr", "Redline", "Apart", "Alone");
        // The note's leader and the dimension end where the corner has moved to, 80 mm right of the middle.
        assertThat(PdfPage.read(file, 0).fills)
                .anyMatch(tip -> tip.getWidth() < 5 && tip.intersects(189.9, 0, 0.2, 150));
        assertThat(PdfPage.read(file, 1).extent(any -> true).getMaxX()).isCloseTo(120, within(0.01));
    }

    @Test
    void sheetOfAnExplodedModelStatesNoSizes() throws IOException {
        assertThat(PdfPage.textOf(write(Hardcopy.of(view).withSheet(DrawingSheet.FIRST_ANGLE))))
                .containsPattern("\\b30\\b");
        view.instances().setPlacement(right, new Matrix4d().translation(7, 0, 0));
        Hardcopy sheet = Hardcopy.of(view).withSheet(DrawingSheet.FIRST_ANGLE);
        assertThat(PdfPage.textOf(write(sheet))).doesNotContain("37");
        assertThat(sheet.warnings()).singleElement().asString().contains("exploded");
    }

    @Test
    void noViewsOrAFormatOfOnePageIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Hardcopy.ofNamedViews(view))
                .withMessageContaining("no named views");
        view.namedViews().add("a");
        view.namedViews().add("b");
        assertThatIOException()
                .isThrownBy(() -> Hardcopy.ofNamedViews(view).write(folder.resolve("views.svg")))
                .withMessageContaining("write a PDF");
    }

    @Test
    void longNameIsCutShortBesideTheScaleButWholeInItsBookmark() throws IOException {
        String name = "long ".repeat(100) + "name";
        view.namedViews().add(name);
        Hardcopy page = Hardcopy.ofNamedViews(view).withScale(Scale.of(2, 1)).withScaleCaption(true);
        Path file = write(page);
        assertThat(page.warnings()).isEmpty();
        assertThat(PdfPage.textOf(file)).contains("long long", "…", "Scale 2:1");
        assertThat(bookmarksOf(file)).containsExactly("0 " + name);
    }

    @Test
    void scaleIsStatedOnlyOnRequestAndMovesNothing() throws IOException {
        Hardcopy page = Hardcopy.of(view).withScale(Scale.of(2, 1));
        assertThat(PdfPage.textOf(write(page))).isBlank();
        Path file = write(page.withScaleCaption(true));
        assertThat(PdfPage.textOf(file).strip()).isEqualTo("Scale 2:1");
        Rectangle2D ink = PdfPage.read(file, 0).extent(any -> true);
        assertThat(new double[] {ink.getCenterX(), ink.getCenterY(), ink.getWidth()})
                .containsExactly(new double[] {148.5, 105, 60}, within(0.01));
    }

    @Test
    void posterIsBookmarkedAtItsFirstTileAndAWarningNamesItsView() throws IOException {
        view.namedViews().add("both");
        view.instances().hide(List.of(left));
        view.namedViews().add("one");
        Hardcopy pages = Hardcopy.ofNamedViews(view);
        assertThat(bookmarksOf(write(pages.withPaper(Paper.A3).withTiles(Paper.A4))))
                .containsExactly("0 both", "3 one");
        assertThat(pages.withScale(Scale.of(10, 1)).warnings())
                .singleElement()
                .asString()
                .contains("\"both\"", "does not fit");
    }
}
