package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burin.geometry.Shapes;
import dev.burin.io.Importer;
import dev.burin.sandbox.sample.BuiltInModels;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.scene.Document;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.scene.UpAxis;
import dev.burin.task.Task;
import java.awt.Color;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.TransferHandler;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.swing.core.matcher.JButtonMatcher;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.DialogFixture;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class FileTasksTest extends WindowTest {
    @Test
    void openMeasureSectionExportSaveAndReopen() throws Exception {
        launch();
        press("Open");
        chooseFile(blocks());
        awaitProperty("Triangles", "24");
        settle();

        press("Measure");
        press("Point to Point");
        click(25.05, 0, 0.05);
        click(35, 19.95, 0.05);
        await("a result", () -> frame.list("Measurements").target().getModel().getSize() == 1);
        press("Copy Results");
        // The diagonal of 10 by 20.
        assertThat(clipboard().getData(DataFlavor.stringFlavor)).isEqualTo("Point to Point\t22.36 mm\t22.36067977\n");

        press("Section");
        press("Cut Across Z");
        frame.textBox("Plane 1 position").requireText("15.00").selectAll().enterText("12\n");
        await(
                "the cut to move",
                () -> view().cuttingPlanes().list().get(0).point().z() == 12);
        assertThat(get(view()::cuttingPlanes).list().get(0).normal().z())
                .as("the top is removed")
                .isEqualTo(1);

        press("Export");
        chooseFile(folder.resolve("page.pdf"));
        settle();
        try (PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(folder.resolve("page.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("22.36 mm");
        }

        menu("File", "Save As…");
        chooseFile(folder.resolve("work"));
        settle();
        frame.requireTitle("work.burin – Burin");
        menu("File", "Open Sample");
        await("the sample", () -> window.frame.getTitle().startsWith("Planetary"));
        assertThat(get(view()::cuttingPlanes).list()).isEmpty();
        menu("File", "Open Recent", "1  work.burin");
        settle();

        frame.requireTitle("work.burin – Burin");
        frame.button("Undo").requireDisabled();
        frame.tabbedPane("Details").selectTab("Section");
        frame.textBox("Plane 1 position").requireText("12.00");
        frame.tabbedPane("Details").selectTab("Measure");
        assertThat(frame.list("Measurements").contents()).containsExactly("22.36 mm");
    }

    @Test
    void pageSetupIsRememberedAndShapesTheExport() throws Exception {
        launch(blocks());
        menu("File", "Page Setup…");
        DialogFixture setup = WindowFinder.findDialog(JDialog.class)
                .withTimeout(PATIENCE_MILLIS)
                .using(robot);
        setup.comboBox("paper").selectItem("A3");
        press(setup.button(JButtonMatcher.withText("OK")).target());
        run(window::close);
        launch(blocks());

        press("Export");
        chooseFile(folder.resolve("page.pdf"));
        settle();

        try (PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(folder.resolve("page.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(420, within(0.1));
        }
    }

    @Test
    void copyPutsThePictureOnTheClipboard() throws Exception {
        launch(blocks());
        run(() -> Widgets.copyText(""));

        press("Copy Picture");

        await("a picture", () -> clipboard().isDataFlavorAvailable(DataFlavor.imageFlavor));
        var picture = (BufferedImage) clipboard().getData(DataFlavor.imageFlavor);
        Point top = at(30, 10, 30);
        double scale = picture.getWidth() / (double) get(canvas()::getWidth);
        var color = new Color(picture.getRGB((int) (top.x * scale), (int) (top.y * scale)));
        assertThat(color.getBlue())
                .as("the blue block, where the screen has it")
                .isGreaterThan(color.getRed() + 100);
    }

    @Test
    void unsavedWorkIsLostOnlyIfTheUserSaysSo() throws Exception {
        Path file = blocks();
        launch(file);
        menu("View", "Model Unit", "Inch (in)");

        menu("File", "Open Sample");
        answer("Cancel");
        settle();
        frame.requireTitle("*blocks.burin – Burin");

        menu("File", "Quit");
        answer("Save");
        await("the window to close", () -> !window.frame.isDisplayable());
        assertThat(Importer.of(file).read().unit()).contains(LengthUnit.INCH);

        launch(file);
        menu("View", "Model Unit", "Foot (ft)");
        menu("File", "Open Sample");
        answer("Don't Save");
        await("the sample", () -> window.frame.getTitle().startsWith("Planetary"));
        assertThat(Importer.of(file).read().unit()).contains(LengthUnit.INCH);
    }

    @Test
    void failedSaveKeepsTheWindowAndTheWork() throws Exception {
        launch(BuiltInModels.SAMPLE);
        menu("View", "Up Axis", "Y Up");

        menu("File", "Quit");
        answer("Save");
        chooseFile(folder.resolve("missing").resolve("work.burin"));
        settle();

        frame.label("Notice").requireText("Could not save work.burin");
        frame.requireVisible().requireTitle("*Planetary gearbox – Burin");
    }

    @Test
    void brokenFileIsExplainedAndLeavesTheModel() throws Exception {
        launch(blocks());
        Path broken = Files.writeString(
                folder.resolve("broken.stl"), "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 zero 0\n");

        drop(broken);

        frame.label("Notice").requireText("Could not open broken.stl");
        assertThat(frame.textBox("Notice details").text())
                .contains("broken.stl")
                .doesNotContain("Exception");
        frame.requireTitle("blocks.burin – Burin");

        drop(Files.writeString(
                folder.resolve("bare.obj"), "mtllib lost.mtl\nusemtl red\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"));

        awaitProperty("Volume", "Not a closed solid");
        assertThat(frame.textBox("Notice details").text()).contains("lost.mtl");
    }

    @Test
    void addedModelIsScaledAndStoodUpright() throws Exception {
        var post = new Segment("Post");
        post.insert(Shapes.box(new Vector3d(), new Vector3d(1, 2, 0.5)));
        Path inches =
                write("post.burin", Document.of(post).withUnit(LengthUnit.INCH).withUpAxis(UpAxis.Y));
        launch(blocks());

        menu("File", "Add to Scene…");
        chooseFile(inches);
        settle();

        frame.tree("Model tree").selectPath("Scene/Post");
        awaitProperty("Size", "25.40 × 12.70 × 50.80 mm");
        press("Undo");
        awaitProperty("Triangles", "24");
    }

    @Test
    void filesOpenedTogetherAreNoUnsavedWork() throws Exception {
        launch(blocks(), blocks());

        awaitProperty("Triangles", "48");
        frame.requireTitle("blocks.burin – Burin");
    }

    @Test
    void cancelStopsBackgroundWork() {
        launch();
        Task<String> endless = Task.start(context -> {
            while (true) {
                context.report(0.5);
                java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
            }
        });
        run(() -> window.jobs.watch("Reading", "Could not read", endless, result -> {}));
        await("half the bar", () -> frame.progressBar("Progress").target().getPercentComplete() == 0.5);

        press("Cancel");

        settle();
        assertThat(endless.isDone()).isTrue();
        assertThat(get(robot.finder().findByName(window.frame, "Notice", false)::isShowing))
                .isFalse();
    }

    private void drop(Path file) {
        var files = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.equals(DataFlavor.javaFileListFlavor);
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(file.toFile());
            }
        };
        run(() ->
                window.frame.getTransferHandler().importData(new TransferHandler.TransferSupport(window.frame, files)));
        settle();
    }

    private static Clipboard clipboard() {
        return Toolkit.getDefaultToolkit().getSystemClipboard();
    }

    @Test
    void goodFilesOpenAroundBrokenOnes() throws Exception {
        Path empty = Files.createFile(folder.resolve("empty.stl"));
        launch(empty, blocks(), folder.resolve("missing.obj"), blocks());
        awaitProperty("Triangles", "48");
        frame.requireTitle("blocks.burin – Burin");
        frame.label("Notice").requireText("Could not open 2 files");
        assertThat(frame.textBox("Notice details").text())
                .startsWith("empty.stl: ")
                .contains("missing.obj: ");
    }

    @Test
    void labelsFollowTheUnitAndEachTypedCutIsUndoneAlone() throws Exception {
        launch(blocks());
        press("Measure");
        click(30, 0.05, 30);
        await(
                "the readout",
                () -> frame.robot()
                                .finder()
                                .findByName("Readings", JList.class, false)
                                .getModel()
                                .getSize()
                        == 1);
        press("Copy Values");
        assertThat(clipboard().getData(DataFlavor.stringFlavor)).isEqualTo("Length\t10.00 mm\t10\n");
        press("Keep");
        await("a result", () -> frame.list("Measurements").target().getModel().getSize() == 1);
        menu("View", "Model Unit", "Inch (in)");
        assertThat(frame.list("Measurements").contents()).containsExactly("10.000 in");
        press("Undo");
        assertThat(frame.list("Measurements").contents()).containsExactly("10.00 mm");

        press("Section");
        press("Cut Across Z");
        frame.textBox("Plane 1 position").selectAll().enterText("12\n");
        frame.textBox("Plane 1 position").selectAll().enterText("7\n");
        awaitProperty("Plane 1 position", "7.00");
        press("Undo");
        awaitProperty("Plane 1 position", "12.00");
    }

    @Test
    void anExportHasNeitherTheSelectionNorTheCompassesAndQueriesAnUnknownType() throws Exception {
        launch(blocks());
        click(30, 10, 30);
        awaitSelection("Right");
        press("Export");
        chooseFile(folder.resolve("blocks.step"));
        answer("Cancel");
        chooseFile(folder.resolve("blocks.png"));
        await("the image", () -> Files.exists(folder.resolve("blocks.png")));

        BufferedImage image = ImageIO.read(folder.resolve("blocks.png").toFile());
        Point selected = at(30, 10, 30);
        Point other = at(5, 10, 30);
        assertThat(image.getRGB(2 * selected.x, 2 * selected.y)).isEqualTo(image.getRGB(2 * other.x, 2 * other.y));
        int[] acrossTheCube = image.getRGB(image.getWidth() - 200, 100, 200, 1, null, 0, 200);
        assertThat(acrossTheCube).containsOnly(acrossTheCube[199]);
        assertThat(get(() -> view().highlights().list())).hasSize(1);
        assertThat(folder).isDirectoryNotContaining("glob:**.step*");
    }
}
