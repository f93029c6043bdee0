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
import java.awt.Component;
import java.awt.Container;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.standard.MediaPrintableArea;
import javax.print.attribute.standard.MediaSizeName;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Presses buttons through their models. A robot's click is lost if it comes before the window manager has placed a new
 * dialog, and Swing cannot tell when that is.
 */
@Timeout(120)
class HardcopyActionsTest {
    private final BlockingQueue<String> successes = new LinkedBlockingQueue<>();
    private JFrame frame;
    private View view;
    private HardcopyActions actions;

    @TempDir
    Path folder;

    @BeforeEach
    void openWindow() throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "no display");
        SwingUtilities.invokeAndWait(() -> {
            view = new View(new Segment("block"));
            view.model().insert(Shapes.box(new Vector3d(), new Vector3d(40, 20, 30)));
            view.setUnit(LengthUnit.MILLIMETER);
            view.fit();
            frame = new JFrame();
            actions = new HardcopyActions(frame, view::snapshot);
            actions.changeSetup(page -> page.withPaper(Paper.A4).withImageDpi(100));
            actions.setNamedViews(view.namedViews()::snapshots);
            actions.addSuccessListener(successes::add);
            frame.setLayout(new FlowLayout());
            Map.of(
                            "setup",
                            actions.pageSetup(),
                            "copy",
                            actions.copy(),
                            "save",
                            actions.export(),
                            "preview",
                            actions.preview())
                    .forEach((name, action) -> {
                        var button = new JButton(action);
                        button.setName(name);
                        frame.add(button);
                    });
            frame.pack();
            frame.setVisible(true);
        });
    }

    @AfterEach
    void closeWindow() throws Exception {
        if (!GraphicsEnvironment.isHeadless()) {
            SwingUtilities.invokeAndWait(frame::dispose);
        }
    }

    private static <T> T onEventThread(Callable<T> query) throws Exception {
        var task = new FutureTask<>(query);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    private static <T> T await(Callable<Optional<T>> query) throws Exception {
        Optional<T> found = onEventThread(query);
        while (found.isEmpty()) {
            Thread.sleep(20);
            found = onEventThread(query);
        }
        return found.get();
    }

    private static Stream<Component> descendants(Component parent) {
        Component[] children = parent instanceof Container container ? container.getComponents() : new Component[0];
        Component[] owned = parent instanceof Window window ? window.getOwnedWindows() : new Component[0];
        return Stream.concat(
                Stream.of(parent),
                Stream.of(children, owned).flatMap(Stream::of).flatMap(HardcopyActionsTest::descendants));
    }

    /** Waits for a component that the user could see and use. */
    private <T extends Component> T shown(Class<T> type, Predicate<T> test) throws Exception {
        return await(() -> descendants(frame)
                .filter(found -> type.isInstance(found) && found.isShowing() && found.isEnabled())
                .map(type::cast)
                .filter(test)
                .findFirst());
    }

    private <T extends Component> T named(Class<T> type, String name) throws Exception {
        return shown(type, found -> name.equals(found.getName()));
    }

    /** Returns the button's action, which goes on until after any modal dialog that it opens has closed. */
    private Future<?> start(String name) throws Exception {
        AbstractButton button = named(AbstractButton.class, name);
        var action = new FutureTask<>(() -> button.doClick(0), button);
        SwingUtilities.invokeLater(action);
        return action;
    }

    private void press(String name) throws Exception {
        start(name).get();
    }

    private void type(String name, String text) throws Exception {
        JComboBox<?> box = named(JComboBox.class, name);
        SwingUtilities.invokeAndWait(() -> box.setSelectedItem(text));
    }

    @Test
    void pageSetupPreviewsWarnsAndKeepsTheChoices() throws Exception {
        Future<?> setup = start("setup");
        type("paper", "A3");
        type("scale", "big");
        assertThat(onEventThread(named(JLabel.class, "note")::getText)).contains("1:2");
        type("scale", "30:1");
        shown(JLabel.class, note -> String.valueOf(note.getText()).contains("does not fit"));
        press("banding");
        press("ok");
        setup.get();

        Hardcopy chosen = onEventThread(actions::hardcopy);
        assertThat(chosen.paper()).isEqualTo(Paper.A3);
        assertThat(chosen.scale()).isEqualTo(Scale.of(30, 1));
        assertThat(chosen.hasScaleCaption()).isTrue();
        assertThat(chosen.hasBanding()).isFalse();
    }

    @Test
    void previewTurnsThePagesOfAPosterAndCancelKeepsNothing() throws Exception {
        Future<?> setup = start("setup");
        type("paper", "A3");
        type("tiles", "A4");
        shown(JLabel.class, position -> "Page 1 of 3".equals(position.getText()));
        press("next");
        shown(JLabel.class, position -> "Page 2 of 3".equals(position.getText()));
        press("cancel");
        setup.get();

        assertThat(onEventThread(actions::hardcopy).tiles()).isEmpty();
    }

    @Test
    void previewOffersTheNamedViewsAndExportsThemAsOnePdf() throws Exception {
        SwingUtilities.invokeAndWait(() -> actions.setExportFolder(folder));
        Future<?> preview = start("preview");
        type("pages", "All named views");
        assertThat(onEventThread(named(JLabel.class, "note")::getText)).contains("no named views");
        SwingUtilities.invokeAndWait(() -> List.of("a", "b").forEach(view.namedViews()::add));
        type("pages", "All named views");
        shown(JLabel.class, position -> "Page 1 of 2".equals(position.getText()));
        press("export");
        JFileChooser chooser = shown(JFileChooser.class, any -> true);
        assertThat(onEventThread(chooser::getChoosableFileFilters)).hasSize(1);
        SwingUtilities.invokeAndWait(chooser::approveSelection);
        preview.get();

        assertThat(successes.take()).isEqualTo("Exported " + folder.resolve("block.pdf"));
        assertThat(onEventThread(actions::hardcopy).pageCount()).isOne();
    }

    private Future<?> exportTo(Path file) throws Exception {
        Future<?> export = start("save");
        JFileChooser chooser = shown(JFileChooser.class, any -> true);
        SwingUtilities.invokeAndWait(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
        return export;
    }

    @Test
    void exportAddsTheExtension() throws Exception {
        exportTo(folder.resolve("page")).get();
        Path file = await(() -> Optional.of(folder.resolve("page.pdf")).filter(Files::exists));

        assertThat(Files.readAllBytes(file)).startsWith('%', 'P', 'D', 'F');
    }

    @Test
    void exportAsksBeforeReplacingAndReportsFailure() throws Exception {
        Files.createDirectory(folder.resolve("taken.pdf"));
        Future<?> export = exportTo(folder.resolve("taken"));
        JOptionPane question = shown(JOptionPane.class, pane -> pane.getMessageType() == JOptionPane.QUESTION_MESSAGE);
        SwingUtilities.invokeAndWait(() -> question.setValue(JOptionPane.YES_OPTION));
        export.get();
        shown(JOptionPane.class, pane -> pane.getMessageType() == JOptionPane.ERROR_MESSAGE);

        JTextArea message = named(JTextArea.class, "message");
        assertThat(onEventThread(() -> message.getText())).contains("taken.pdf", "folder");
    }

    @Test
    void closingTheWindowOverTheQuestionLeavesNoDialogBehind() throws Exception {
        Files.createFile(folder.resolve("taken.pdf"));
        Future<?> export = exportTo(folder.resolve("taken"));
        shown(JOptionPane.class, any -> true);
        SwingUtilities.invokeAndWait(frame::dispose);
        export.get();

        assertThat(onEventThread(
                        () -> descendants(frame).filter(Component::isShowing).toList()))
                .isEmpty();
        assertThat(folder.resolve("taken.pdf")).isEmptyFile();
    }

    @Test
    void copyPutsThePictureOnTheClipboardInTheViewsShape() throws Exception {
        Clipboard clipboard = onEventThread(Toolkit.getDefaultToolkit()::getSystemClipboard);
        SwingUtilities.invokeAndWait(() -> clipboard.setContents(new StringSelection("earlier"), null));
        press("copy");
        assertThat(successes.take()).isEqualTo("Copied the picture");

        var image = (BufferedImage) onEventThread(() -> clipboard.getData(DataFlavor.imageFlavor));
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
