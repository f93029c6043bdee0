package dev.burin.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.Annotations;
import dev.burin.geometry.Shapes;
import dev.burin.io.Exporter;
import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.Attribute;
import dev.burin.scene.Document;
import dev.burin.scene.KeyPath;
import dev.burin.scene.StandardView;
import dev.burin.scene.UpAxis;
import dev.burin.view.Layout;
import dev.burin.view.Pane;
import dev.burin.view.View;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads labels back from PDFs, with the rectangle of each on its page. */
class LabelsTest {
    private final View view = Scenes.block();

    @TempDir
    Path folder;

    private record Word(String text, int page, Rectangle2D millimeters) {}

    private void label(String text, double x, double z) {
        view.annotations().insert(Shapes.text(new Vector3d(x, -1, z), text));
    }

    /** Returns the words that are numbers with a decimal point, which only these tests' labels are. */
    private List<Word> numbersOn(Hardcopy hardcopy) throws IOException {
        Path file = folder.resolve("page.pdf");
        assertThat(hardcopy.withImageDpi(10).write(file).warnings()).isEqualTo(hardcopy.warnings());
        List<Word> words = new ArrayList<>();
        var reader = new PDFTextStripper() {
            private final List<TextPosition> letters = new ArrayList<>();

            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
            }

            @Override
            public void showTextString(byte[] string) throws IOException {
                letters.clear();
                super.showTextString(string);
                String text = letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining());
                Matrix first = letters.get(0).getTextMatrix();
                double width = letters.stream()
                        .mapToDouble(TextPosition::getWidthDirAdj)
                        .sum();
                // Digits stand on the baseline, and are 0.72 em high.
                var ems = new Rectangle2D.Double(0, 0, width / Math.hypot(first.getScaleX(), first.getShearY()), 0.72);
                var toPaper = new AffineTransform(
                        25.4 / 72, 0, 0, -25.4 / 72, 0, letters.get(0).getPageHeight() * 25.4 / 72);
                toPaper.concatenate(first.createAffineTransform());
                if (text.matches("\\d+\\.\\d+")) {
                    words.add(new Word(
                            text,
                            getCurrentPageNo(),
                            toPaper.createTransformedShape(ems).getBounds2D()));
                }
            }
        };
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            reader.getText(document);
        }
        for (Word word : words) {
            assertThat(words)
                    .filteredOn(other ->
                            other.page() == word.page() && other.millimeters().intersects(word.millimeters()))
                    .containsExactly(word);
        }
        return words;
    }

    private static void assertWithin(List<Word> words, double x, double y, double width, double height) {
        var room = new Rectangle2D.Double(x, y, width, height);
        assertThat(words).allMatch(word -> room.contains(word.millimeters()), "within " + room);
    }

    @Test
    void labelsAtTheEdgesMoveInAndAClearOneStays() throws IOException {
        // At 5:1 the margins hold 55.4 x 38 mm of the model.
        label("125.1", 20 - 27.7, 15);
        label("125.2", 20 + 27.7, 15 + 19);
        label("125.3", 20, 15);
        Hardcopy page = Hardcopy.of(view).withScale(Scale.of(5, 1));
        List<Word> words = numbersOn(page);

        assertThat(words).extracting(Word::text).containsExactlyInAnyOrder("125.1", "125.2", "125.3");
        assertWithin(words, 10, 10, 277, 190);
        assertThat(words)
                .filteredOn(word -> word.text().equals("125.3"))
                .singleElement()
                .satisfies(word -> {
                    assertThat(word.millimeters().getCenterX()).isCloseTo(148.5, within(0.05));
                    assertThat(word.millimeters().getCenterY()).isCloseTo(105, within(0.1));
                });
    }

    @Test
    void labelsOnOneSpotStepAsideAndACopyIsDrawnOnce() throws IOException {
        view.annotations().set(Attribute.TEXT_BACKGROUND, Color.WHITE);
        List.of("110.5", "7.5", "7.5", "32.25").forEach(text -> label(text, 20, 15));
        Hardcopy page = Hardcopy.of(view);
        List<Word> words = numbersOn(page);

        assertThat(words).extracting(Word::text).containsExactlyInAnyOrder("110.5", "7.5", "32.25");
        assertWithin(words, 148.5 - 10, 105 - 10, 20, 20);
        assertThat(page.warnings()).isEmpty();
    }

    @Test
    void inACrowdEachLabelIsClearOrCounted() throws IOException {
        var random = new Random(1);
        for (int i = 0; i < 300; i++) {
            label(i + ".5", 15 + random.nextDouble(10), 12 + random.nextDouble(6));
        }
        Hardcopy page = Hardcopy.of(view);
        int printed = numbersOn(page).size();

        assertThat(printed).isBetween(30, 290);
        assertThat(page.warnings())
                .singleElement()
                .asString()
                .startsWith((300 - printed) + " labels")
                .contains("left out");
    }

    @Test
    void labelLongerThanItsViewIsLeftOutByName() throws IOException {
        label("1234567890.1234567890", 20, 15);
        Hardcopy page = Hardcopy.of(view).withPaper(Paper.of(40, 40));

        assertThat(numbersOn(page)).isEmpty();
        assertThat(page.warnings()).singleElement().asString().contains("left out", "1234567890.1234567890");
    }

    @Test
    void labelsKeepToTheirPanesAndOutFromUnderAnInset() throws IOException {
        // Each pane of 100 x 100 mm shows 50 x 50 of the model.
        view.setCamera(view.camera().withField(50, 50));
        label("100.5", 44.5, 35);
        label("200.5", 20, 15);
        Layout layout = Layout.grid(2, List.of(view, new View(), new View(), new View()))
                .with(Pane.of(new View(), 0.25, 0.2, 0.5, 0.5));
        List<Word> words = numbersOn(Hardcopy.of(layout.snapshot(800, 800))
                .withPaper(Paper.of(200, 200))
                .withMargin(0));

        assertThat(words).extracting(Word::text).containsExactlyInAnyOrder("100.5", "200.5");
        assertWithin(words, 0, 0, 100, 100);
        assertThat(words).noneMatch(word -> word.millimeters().intersects(50, 40, 100, 100));
    }

    @Test
    void noTileOfAPosterShowsPartOfALabel() throws IOException {
        for (int i = 0; i < 25; i++) {
            label((1000 + i) + ".125", 7 + i / 4.0, 2 + i);
        }
        Hardcopy poster =
                Hardcopy.of(view).withPaper(Paper.A3).withScale(Scale.of(9, 1)).withTiles(Paper.A4);
        List<Word> words = numbersOn(poster);

        assertThat(words.stream().map(Word::text).distinct()).hasSize(25);
        assertWithin(words, 10, 10, 190, 277);
        assertThat(poster.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10})
    void noTileOfAPosterShowsPartOfADimension(double overlap) throws IOException {
        KeyPath bar = KeyPath.of(
                view.model().clear().insert(Shapes.box(new Vector3d(), new Vector3d(300, 10, 10))), view.model());
        SheetView front = SheetView.base(StandardView.FRONT, UpAxis.Z);
        Sheet sheet = Sheet.of(Paper.A3).withScale(Scale.of(1, 1)).with(front);
        for (int i = 0; i < 25; i++) {
            sheet = sheet.with(
                    SheetDimension.horizontalOrdinate(
                                    front,
                                    Anchor.of(bar, new Vector3d(11 * i + 10.125, 0, 0)),
                                    Anchor.of(bar, new Vector3d()))
                            .withPlace(new Vector2d(0, 30)),
                    SheetDimension.horizontal(
                            front,
                            Anchor.of(bar, new Vector3d()),
                            Anchor.of(bar, new Vector3d(12 * i + 10.375, 0, 0))));
        }
        Hardcopy poster = Hardcopy.of(Document.of(view.model()), Drawing.of(sheet.withPaper(Paper.A2)))
                .withTiles(Paper.A4)
                .withTileOverlap(overlap);
        List<Word> words = numbersOn(poster).stream()
                .filter(word -> word.text().matches("\\d+\\.\\d+5"))
                .toList();

        assertThat(words.stream().map(Word::text).distinct()).hasSize(50);
        assertThat(poster.warnings()).noneMatch(warning -> warning.contains("join"));
        boolean upright = poster.pageable().getPageFormat(0).getWidth()
                < poster.pageable().getPageFormat(0).getHeight();
        assertWithin(words, 9.4, 9.4, upright ? 191.2 : 278.2, upright ? 278.2 : 191.2);
    }

    @Test
    void noteOnTheJoinOfAPosterStaysInItsFrameWithAWarning() {
        var plain = new View();
        Annotations.of(plain)
                .addNote(Anchor.fixed(plain.camera().target()), "a note across the join")
                .moveLabel(400, 200);
        Hardcopy poster = Hardcopy.of(plain).withPaper(Paper.of(360, 270)).withTiles(Paper.A4);
        assertThat(poster.pageCount()).isEqualTo(2);
        assertThat(poster.warnings()).singleElement().asString().contains("over the join", "a note");
    }

    @Test
    void titleLongerThanATileStaysWithAWarning() throws IOException {
        view.annotations().set(Attribute.TEXT_SIZE, 150.0);
        label("123456.789", 20, 15);
        Hardcopy poster = Hardcopy.of(view).withPaper(Paper.A3).withTiles(Paper.A4);

        assertThat(numbersOn(poster)).extracting(Word::page).contains(1, 2, 3);
        assertThat(poster.warnings()).singleElement().asString().contains("join", "123456.789");
    }

    @Test
    void sheetKeepsItsDimensionsAndTheModelsLabelsWholeAtAnyScale() throws IOException {
        view.model().clear().insert(Shapes.box(new Vector3d(), new Vector3d(40.25, 0.125, 30.25)));
        view.model().insert(Shapes.text(new Vector3d(0, -1, 15), "123456.5"));
        for (double scale : new double[] {0.1, 1, 4, 4.5, 5.4}) {
            List<Word> words = numbersOn(
                    Hardcopy.of(view).withSheet(DrawingSheet.FIRST_ANGLE).withScale(Scale.of(scale, 1)));

            assertThat(words).extracting(Word::text).contains("123456.5");
            assertWithin(words, 14, 14, 269, 160);
        }
    }

    @Test
    void fieldTooLongToReadIsReported() {
        DrawingSheet sheet = DrawingSheet.FIRST_ANGLE.with(DrawingSheet.Field.REVISION, "revised ".repeat(90));

        assertThat(Hardcopy.of(view).withSheet(sheet).warnings())
                .singleElement()
                .asString()
                .contains("too long", "revised");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "svg", "emf", "png"})
    void characterThatNoFontHasIsReported(String extension) throws IOException {
        Path file = folder.resolve("page." + extension);
        label("Ø12 ±0.1 齿轮", 20, 25);
        assertThat(Exporter.of(view).write(file).warnings()).isEmpty();
        // Unicode has assigned nothing in plane 5.
        String unassigned = Character.toString(0x50000);

        Hardcopy sheet = Hardcopy.of(view)
                .withImageDpi(20)
                .withSheet(DrawingSheet.FIRST_ANGLE)
                .withTitle(unassigned);
        assertThat(sheet.write(file).warnings()).singleElement().asString().contains("U+50000", "box");
        label("12" + unassigned, 20, 15);
        assertThat(Exporter.of(view).write(file).warnings())
                .singleElement()
                .asString()
                .contains("U+50000", "box");
    }
}
