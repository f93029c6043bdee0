package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.swing.edt.GuiActionRunner.execute;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burin.scene.KeyPath;
import dev.burin.swing.SandboxCanvas;
import dev.burin.swing.panel.Viewer;
import dev.burin.view.Renderer;
import dev.burin.view.View;
import examples.Animating;
import examples.Annotating;
import examples.BracketResults;
import examples.CustomOperator;
import examples.Drafting;
import examples.Embedding;
import examples.ExactGeometry;
import examples.FullViewer;
import examples.Highlighting;
import examples.Importing;
import examples.KeyPaths;
import examples.Measuring;
import examples.OwnOpenGl;
import examples.Printing;
import examples.Sectioning;
import examples.ServerPdf;
import examples.SharedSelection;
import examples.Timers;
import java.awt.Color;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.swing.core.BasicComponentFinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each program of docs/examples. The block that they read measures 40 x 30 x 20. */
class ExamplesTest {
    private static final String BLOCK = "../docs/examples/block.obj";

    @TempDir
    Path folder;

    private interface Example {
        void run(String[] arguments) throws Exception;
    }

    private static List<String> run(Example example, Object... arguments) throws Exception {
        PrintStream usual = System.out;
        var output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        try {
            example.run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        } finally {
            System.setOut(usual);
        }
        return output.toString(StandardCharsets.UTF_8).lines().toList();
    }

    private static String textOf(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("tenths of a second waited").isLessThan(600);
            Thread.sleep(100);
        }
    }

    private static JFrame frameOf(Example example, String title, Object... arguments) throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        run(example, arguments);
        return execute(() -> (JFrame) Stream.of(Frame.getFrames())
                .filter(frame -> frame.getTitle().equals(title))
                .findFirst()
                .orElseThrow());
    }

    private static SandboxCanvas canvasOf(JFrame frame) {
        return execute(() -> (SandboxCanvas) frame.getContentPane().getComponent(0));
    }

    @Test
    void annotatingPrintsItsNoteAndBalloons() throws Exception {
        Path pdf = folder.resolve("review.pdf");
        assertThat(run(Annotating::main, pdf)).contains("Review: 3 labels");
        assertThat(textOf(pdf)).contains("Break this edge", "0.5 max", "1", "2");
    }

    @Test
    void bracketResultsReportHasItsCaptionAndLegend() throws Exception {
        Path pdf = folder.resolve("report.pdf");
        run(BracketResults::main, pdf);
        assertThat(textOf(pdf)).contains("Bracket, mode 1", "Stress", "MPa", "120");
        assertThat(Files.readAllLines(Path.of("../docs/examples/BracketResults.java")))
                .hasSizeLessThan(150);
    }

    @Test
    void draftingCallsOutTheHousingsHoles() throws Exception {
        Path pdf = folder.resolve("housing.pdf");
        assertThat(run(Drafting::main, "../docs/examples/housing.step", pdf))
                .noneMatch(line -> line.contains("left out"));
        assertThat(textOf(pdf)).contains("6061-T6", "4.2");
    }

    @Test
    void exactGeometryGivesThePinsDiameter() throws Exception {
        assertThat(run(ExactGeometry::main, "../docs/examples/pin.step"))
                .containsExactly("face 21 has a diameter of 8.0");
    }

    @Test
    void embeddingWritesWhatItShowsOnA3() throws Exception {
        Path pdf = folder.resolve("page.pdf");
        JFrame frame = frameOf(Embedding::main, "Embedding", BLOCK, pdf);
        try {
            SandboxCanvas canvas = canvasOf(frame);
            await(() -> execute(() -> canvas.view().bounds().size().x() == 40));
            execute(() -> ((JButton) frame.getContentPane().getComponent(1)).doClick());
            await(() -> Files.exists(pdf));
        } finally {
            execute(frame::dispose);
        }
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(document.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isCloseTo(420, within(0.1));
        }
    }

    @Test
    void fullViewerListsAndWeighsWhatItOpens() throws Exception {
        JFrame frame = frameOf(FullViewer::main, "Viewer", BLOCK);
        try {
            JTextComponent size = BasicComponentFinder.finderWithCurrentAwtHierarchy()
                    .findByName(frame, "Size", JTextComponent.class, false);
            await(() -> execute(() -> size.getText().startsWith("40.00 × ")));
        } finally {
            execute(frame::dispose);
        }
    }

    @Test
    void sharedSelectionLeadsAndFollows() {
        execute(() -> {
            var view = new View();
            List<KeyPath> rows = Stream.of("a", "b")
                    .map(name -> view.keyPath(view.model().child(name)))
                    .toList();
            var table = new JTable(2, 1);
            try (var viewer = new Viewer(new SandboxCanvas(view))) {
                SharedSelection.link(table, rows, viewer);
                table.setRowSelectionInterval(1, 1);
                assertThat(viewer.selection()).containsExactly(rows.get(1));
                viewer.select(rows.subList(0, 1));
                assertThat(table.getSelectedRows()).containsExactly(0);
            }
        });
    }

    @Test
    void timersTurnTheRotorAndCloseTheWindow() throws Exception {
        JFrame frame = frameOf(Timers::main, "Timers", 1);
        await(() -> execute(() -> !frame.isDisplayable()));
        SandboxCanvas canvas = canvasOf(frame);
        assertThat(execute(() -> canvas.view().model().child("rotor").matrix().m00()))
                .isLessThan(1);
    }

    @Test
    void animatingWritesAnImageForEachFrame() throws Exception {
        run(Animating::main, folder.resolve("lid.png"));
        assertThat(folder.toFile().list()).hasSize(6).contains("lid-0000.png", "lid-0005.png");
    }

    @Test
    void ownOpenGlDrawsItsSheetBesideTheBall() throws Exception {
        assumeTrue(Renderer.GL.isAvailable(), Renderer.GL::details);
        JFrame frame = frameOf(OwnOpenGl::main, "Own OpenGL");
        try {
            SandboxCanvas canvas = canvasOf(frame);
            execute(() -> canvas.setRenderer(Renderer.GL));
            execute(canvas::finishedFrame).join();
            var image = new BufferedImage(800, 600, BufferedImage.TYPE_INT_RGB);
            execute(() -> canvas.paint(image.getGraphics()));
            assertThat(new Color(image.getRGB(600, 300)).getRed()).isBetween(25, 26);
        } finally {
            execute(frame::dispose);
        }
    }

    @Test
    void keyPathsTellTheInstancesApart() throws Exception {
        assertThat(run(KeyPaths::main)).containsExactly("[seg a] red=true x=0.0", "[seg b] red=false x=1.125");
    }

    @Test
    void highlightingMakesOnlyTheMiddlePinYellow() throws Exception {
        Path png = folder.resolve("pins.png");
        run(Highlighting::main, png);
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(IntStream.range(0, image.getWidth()).filter(x -> {
                    var color = new Color(image.getRGB(x, 300));
                    return color.getGreen() > color.getBlue() + 60;
                }))
                .contains(400)
                .allMatch(x -> Math.abs(x - 400) < 130);
    }

    @Test
    void customOperatorTakesOnlyThePressOnTheModel() throws Exception {
        assertThat(run(CustomOperator::main)).containsExactly("on the model: true, beside it: false, marks: 1");
    }

    @Test
    void measuringPutsItsLabelsOnThePage() throws Exception {
        Path pdf = folder.resolve("fixture.pdf");
        assertThat(run(Measuring::main, pdf)).containsSubsequence("2.00 in", "12.50 mm");
        assertThat(textOf(pdf)).contains("2.00 in", "12.50 mm");
    }

    @Test
    void importingReportsTheModelOrTheError() throws Exception {
        assertThat(run(Importing::main, BLOCK)).singleElement().asString().startsWith("Wavefront OBJ, 53.85");
        assertThat(run(Importing::main, "absent.stl"))
                .singleElement()
                .asString()
                .startsWith("FILE_NOT_FOUND: absent.stl");
    }

    @Test
    void printingSendsAJob() throws Exception {
        String spool = System.getenv("BURIN_TEST_SPOOL");
        assumeTrue(spool != null, "needs the print queue that scripts/test starts");
        Callable<Long> jobs = () -> {
            try (Stream<Path> files = Files.list(Path.of(spool))) {
                return files.filter(file -> file.getFileName().toString().startsWith("d"))
                        .count();
            }
        };
        long before = jobs.call();
        run(Printing::main, BLOCK);
        await(() -> jobs.call() == before + 1);
    }

    @Test
    void sectioningPrintsItsDrawingFromTheSavedFile() throws Exception {
        Path pdf = folder.resolve("sheet.pdf");

        run(Sectioning::main, folder.resolve("block.burin"), pdf);
        assertThat(textOf(pdf)).contains("A-A", "B (5:1)");
    }

    @Test
    void serverPdfStatesTheBlocksSizes() throws Exception {
        Path pdf = folder.resolve("sheet.pdf");
        run(ServerPdf::main, BLOCK, pdf);
        assertThat(textOf(pdf)).contains("block", "40", "30", "20");
    }
}
