package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.annotation.Annotations;
import dev.burin.annotation.Mark;
import dev.burin.annotation.Markup;
import dev.burin.measure.Measurements;
import dev.burin.scene.KeyPath;
import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JDialog;
import javax.swing.JLabel;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.finder.WindowFinder;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** Reviews a STEP assembly from end to end, as a user would. */
class ReviewTest extends WindowTest {
    private static final Point FIRST_WORD = new Point(60, 60);
    private static final Point SECOND_WORD = new Point(660, 500);
    private static final Point NOTE = new Point(160, 300);

    @Test
    void anExplodedAndAnnotatedAssemblyIsReopenedAndPrinted() throws Exception {
        launch(StepFlange.write(folder.resolve("flange.step")));
        menu("Review", "Add Named View");
        press("Explode");
        await("the explosion", () -> view().explosion().amount() == 1);
        settle();
        assertThat(shown("Cover", 0, 0, 10).z() - shown("Base", 0, 0, 10).z())
                .as("the gap")
                .isGreaterThan(1);

        press("Measure");
        clickOn("Base", 17, -17, 10);
        clickOn("Cover", 9, -9, 16);
        JLabel picked = robot.finder().findByName(window.frame, "Picked", JLabel.class, false);
        await("both faces", () -> picked.getText().equals("Flat face to flat face"));
        press("Keep");
        await("a result", () -> Measurements.of(view()).list().size() == 1);
        press("Note");
        clickOn("Cover", -9, -9, 16);
        robot.enterText("Deburr\nboth sides");
        press("Select");
        Rectangle2D label =
                get(() -> Annotations.of(view()).notes().get(0).labelBounds().orElseThrow());
        drag(new Point((int) label.getCenterX(), (int) label.getCenterY()), NOTE);
        press("Markup");
        drag(new Point(620, 470), new Point(760, 550));
        press("Text");
        write(FIRST_WORD, "First");
        press("Text");
        write(SECOND_WORD, "Second");
        press("Add Named View");
        press("Rename View");
        JOptionPaneFinder.findOptionPane()
                .withTimeout(PATIENCE_MILLIS)
                .using(robot)
                .textBox()
                .setText("<html>Apart");
        answer("OK");
        press("Save");
        chooseFile(folder.resolve("review"));
        settle();
        run(window::close);

        launch(folder.resolve("review.burin"));
        assertThat(get(() -> view().explosion().amount())).isOne();
        assertThat(get(() -> Markup.of(view()).shown()))
                .extracting(Mark::kind)
                .containsExactly(Mark.Kind.CLOUD, Mark.Kind.TEXT, Mark.Kind.TEXT);
        menu("Review", "Print Named Views…");
        press(WindowFinder.findDialog(JDialog.class)
                .withTimeout(PATIENCE_MILLIS)
                .using(robot)
                .button("export")
                .target());
        Path file = folder.resolve("review.pdf");
        chooseFile(file);
        JLabel status = frame.label("Status").target();
        await("word of success", () -> status.getText().equals("Exported " + file));

        checkPages(file);
    }

    private static void checkPages(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
                    .extracting(PDOutlineItem::getTitle)
                    .containsExactly("View 1", "<html>Apart");
            // The faces are 6 apart as assembled, wherever they are shown. Markup is its own view's alone.
            assertThat(textOn(pdf, 1)).containsOnlyKeys("View 1", "6.00 mm", "Deburr", "both sides");
            Map<String, Rectangle2D> text = textOn(pdf, 2);
            assertThat(text).containsOnlyKeys("<html>Apart", "6.00 mm", "Deburr", "both sides", "First", "Second");
            // The page is the screen at some scale, which the two words give both across and down.
            Rectangle2D first = text.get("First");
            double scale = (text.get("Second").getX() - first.getX()) / (SECOND_WORD.x - FIRST_WORD.x);
            assertThat(scale).isBetween(0.5, 1.2);
            assertThat(text.get("Second").getMaxY() - first.getMaxY())
                    .isCloseTo(scale * (SECOND_WORD.y - FIRST_WORD.y), within(1.5));
            Rectangle2D note = text.get("Deburr").createUnion(text.get("both sides"));
            assertThat(note.getCenterX() - first.getX()).isCloseTo(scale * (NOTE.x - FIRST_WORD.x), within(3.0));
            assertThat(note.getCenterY() - first.getY()).isCloseTo(scale * (NOTE.y - FIRST_WORD.y), within(8.0));
        }
    }

    private void write(Point at, String word) {
        robot.click(canvas(), at);
        robot.enterText(word);
    }

    private Vector3dc shown(String name, double x, double y, double z) {
        return get(() -> {
            KeyPath part = view().keyPath(view().model().find(name).orElseThrow());
            return view().instances().netPlacement(part).transformPosition(new Vector3d(x, y, z));
        });
    }

    private void clickOn(String name, double x, double y, double z) {
        Vector3dc point = shown(name, x, y, z);
        click(point.x(), point.y(), point.z());
    }

    /** Returns each run of text on a page, with its box in points from the top left. */
    private static Map<String, Rectangle2D> textOn(PDDocument pdf, int page) throws IOException {
        Map<String, Rectangle2D> found = new HashMap<>();
        var reader = new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> letters) {
                letters.forEach(letter -> found.merge(
                        text.strip(),
                        new Rectangle2D.Double(
                                letter.getX(),
                                letter.getY() - letter.getHeight(),
                                letter.getWidth(),
                                letter.getHeight()),
                        Rectangle2D::createUnion));
            }
        };
        reader.setStartPage(page);
        reader.setEndPage(page);
        reader.getText(pdf);
        return found;
    }
}
