package dev.burin.printing.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.burin.geometry.Shapes;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.view.View;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.standard.MediaPrintableArea;
import javax.print.attribute.standard.MediaSizeName;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.assertj.swing.timing.Pause;
import org.assertj.swing.timing.Timeout;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardcopyActionsTest {
    private static final Timeout PATIENT = Timeout.timeout(60_000);

    private Robot robot;
    private FrameFixture window;
    private HardcopyActions actions;

    @TempDir
    Path folder;

    @BeforeEach
    void openWindow() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "no display");
        robot = BasicRobot.robotWithNewAwtHierarchy();
        window = new FrameFixture(robot, GuiActionRunner.execute(() -> {
            var view = new View(new Segment("block"));
            view.model().insert(Shapes.box(new Vector3d(), new Vector3d(40, 20, 30)));
            view.setUnit(LengthUnit.MILLIMETER);
            view.fit();
            var frame = new JFrame();
            actions = new HardcopyActions(frame, view::snapshot);
            actions.changeSetup(page -> page.withPaper(Paper.A4).withImageDpi(100));
            frame.setLayout(new FlowLayout());
            Map.of("setup", actions.pageSetup(), "copy", actions.copy(), "save", actions.export())
                    .forEach((name, action) -> {
                        var button = new JButton(action);
                        button.setName(name);
                        frame.add(button);
                    });
            return frame;
        }));
        window.show();
    }

    @AfterEach
    void closeWindow() {
        if (!GraphicsEnvironment.isHeadless()) {
            robot.cleanUp();
        }
    }

    private static void await(String what, BooleanSupplier done) {
        Pause.pause(
                new org.assertj.swing.timing.Condition(what) {
                    @Override
                    public boolean test() {
                        return done.getAsBoolean();
                    }
                },
                PATIENT);
    }

    private void type(DialogFixture dialog, String box, String text) {
        JComboBox<?> target = dialog.comboBox(box).target();
        GuiActionRunner.execute(() -> target.setSelectedItem(text));
    }

    @Test
    void pageSetupPreviewsWarnsAndKeepsTheChoices() {
        window.button("setup").click();
        DialogFixture dialog = window.dialog(PATIENT);
        type(dialog, "paper", "A3");
        type(dialog, "scale", "big");
        assertThat(dialog.label("note").text()).contains("1:2");
        type(dialog, "scale", "30:1");
        await("a warning", () -> String.valueOf(dialog.label("note").text()).contains("does not fit"));
        dialog.checkBox("banding").uncheck();
        dialog.button("ok").click();
        await("the dialog to close", () -> !dialog.target().isShowing());

        Hardcopy chosen = GuiActionRunner.execute(actions::hardcopy);
        assertThat(chosen.paper()).isEqualTo(Paper.A3);
        assertThat(chosen.scale()).isEqualTo(Scale.of(30, 1));
        assertThat(chosen.hasBanding()).isFalse();
    }

    @Test
    void previewTurnsThePagesOfAPosterAndCancelKeepsNothing() {
        window.button("setup").click();
        DialogFixture dialog = window.dialog(PATIENT);
        JLabel position = robot.finder().findByName(dialog.target(), "position", JLabel.class, false);
        type(dialog, "paper", "A3");
        type(dialog, "tiles", "A4");
        await("the first page", () -> GuiActionRunner.execute(position::getText).equals("Page 1 of 3"));
        dialog.button("next").click();
        await(
                "the second page",
                () -> GuiActionRunner.execute(position::getText).equals("Page 2 of 3"));
        dialog.button("cancel").click();

        assertThat(GuiActionRunner.execute(actions::hardcopy).tiles()).isEmpty();
    }

    private void exportTo(Path file) {
        window.button("save").click();
        JFileChooser chooser = window.fileChooser(PATIENT).target();
        SwingUtilities.invokeLater(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    @Test
    void exportAddsTheExtension() throws IOException {
        exportTo(folder.resolve("page"));
        await("the file", () -> Files.exists(folder.resolve("page.pdf")));
        assertThat(Files.readAllBytes(folder.resolve("page.pdf"))).startsWith('%', 'P', 'D', 'F');
    }

    @Test
    void exportAsksBeforeReplacingAndReportsFailure() throws IOException {
        Files.createDirectory(folder.resolve("taken.pdf"));
        exportTo(folder.resolve("taken"));
        JOptionPaneFixture question = window.optionPane(PATIENT).requireQuestionMessage();
        question.yesButton().click();
        await("the question to close", () -> !question.target().isShowing());
        assertThat(window.optionPane(PATIENT)
                        .requireErrorMessage()
                        .textBox("message")
                        .text())
                .contains("taken.pdf", "folder");
    }

    @Test
    void copyPutsThePictureOnTheClipboardInTheViewsShape() {
        Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
        GuiActionRunner.execute(() -> clipboard.setContents(new StringSelection("earlier"), null));
        window.button("copy").click();
        await(
                "the picture",
                () -> GuiActionRunner.execute(() -> clipboard.isDataFlavorAvailable(DataFlavor.imageFlavor)));
        var image = (BufferedImage) GuiActionRunner.execute(() -> clipboard.getData(DataFlavor.imageFlavor));

        assertThat((double) image.getWidth() / image.getHeight()).isCloseTo(800 / 600.0, within(0.01));
    }

    @Test
    void theWidestMarginOfThePrintDialogApplies() {
        Hardcopy page = Hardcopy.of(new View());
        var asked = new HashPrintRequestAttributeSet(MediaSizeName.ISO_A4);
        asked.add(new MediaPrintableArea(9.9f, 9.9f, 190.2f, 277.2f, MediaPrintableArea.MM));
        assertThat(PrintDialog.withChoices(page, asked).margin())
                .as("only rounded")
                .isEqualTo(10);

        asked.add(new MediaPrintableArea(10, 20, 190, 237, MediaPrintableArea.MM));
        assertThat(PrintDialog.withChoices(page, asked).margin()).isCloseTo(40, within(0.01));
    }
}
