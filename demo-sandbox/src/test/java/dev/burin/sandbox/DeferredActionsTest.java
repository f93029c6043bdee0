package dev.burin.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Shapes;
import dev.burin.io.Importer;
import dev.burin.sandbox.sample.BuiltInModels;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.History;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.task.Task;
import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JDialog;
import javax.swing.Timer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What happens later than the user asked for it must not cost the work done in between. */
class DeferredActionsTest extends WindowTest {
    private final CompletableFuture<String> export = new CompletableFuture<>();

    @AfterEach
    void endExport() {
        export.complete("");
    }

    @Test
    void quitWaitsForAnExportAndThenCloses() throws Exception {
        quitDuringAnExport();
        requireStillOpen();

        export.complete("");

        await("the window to close", () -> !window.frame.isDisplayable());
    }

    @Test
    void anEditAfterQuitKeepsTheWindowOpen() throws Exception {
        quitDuringAnExport();
        menu("View", "Model Unit", "Inch (in)");

        export.complete("");
        settle();

        requireStillOpen();
        frame.requireTitle("*blocks.burin – Burin");
    }

    @Test
    void aFileOpenedAfterQuitKeepsTheWindowOpen() throws Exception {
        quitDuringAnExport();
        run(() -> window.files.open(List.of(BuiltInModels.SAMPLE)));

        export.complete("");
        settle();

        requireStillOpen();
    }

    @Test
    void aFailedExportKeepsTheWindowOpen() throws Exception {
        quitDuringAnExport();

        export.completeExceptionally(new IllegalStateException("the disk is full"));
        settle();

        requireStillOpen();
        frame.textBox("Notice details").requireText("the disk is full");
    }

    @Test
    void quitWaitsForTheProgressDialogOfAPrint() throws Exception {
        launch(blocks());
        JDialog progress = get(() -> new JDialog(window.frame));
        run(() -> {
            progress.setVisible(true);
            window.quit();
        });
        requireStillOpen();

        run(progress::dispose);

        await("the window to close", () -> !window.frame.isDisplayable());
    }

    @Test
    void anEditWhileTheFirstFileFailsIsNotLostToTheSecond() throws Exception {
        launch(blocks());
        Path empty = Files.createFile(folder.resolve("empty.stl"));

        run(() -> {
            window.files.open(List.of(empty, BuiltInModels.SAMPLE));
            setUnit(LengthUnit.INCH);
        });
        answer("Cancel");
        settle();

        frame.requireTitle("*blocks.burin – Burin");
    }

    @Test
    void aFileThatArrivesDuringSaveAsIsNotWhatIsSaved() throws Exception {
        launch(blocks());
        EventQueue.invokeLater(() -> {
            window.files.open(List.of(BuiltInModels.SAMPLE));
            window.files.saveAs(() -> {});
        });
        await("the dialog", () -> Widgets.openDialogs().findAny().isPresent());
        // Its reading started first and is the same work, so it is most likely done too.
        BuiltInModels.named("sample").orElseThrow().model().bounds();
        requireStillOpen();

        chooseFile(folder.resolve("copy.burin"));
        settle();

        assertThat(Importer.of(folder.resolve("copy.burin")).read().segment().name())
                .isEqualTo("Blocks");
        frame.requireTitle("Planetary gearbox – Burin");
    }

    @Test
    void aSlowSaveIsOvertakenByNeitherTheNextNorAnOpen() throws Exception {
        Path file = blocks();
        launch(file);
        double[] cloud = new Random(1).doubles(3_000_000).toArray();

        run(() -> {
            Segment heavy = view().model().addChild("heavy");
            heavy.insert(Shapes.points(cloud));
            window.files.save(() -> {});
            heavy.delete();
            view().setUnit(LengthUnit.FOOT);
            window.files.save(() -> {});
            window.files.open(List.of(file));
        });
        settle();

        assertThat(Importer.of(file).read().unit()).contains(LengthUnit.FOOT);
        assertThat(get(view()::unit)).contains(LengthUnit.FOOT);
    }

    @Test
    void anEditDuringTheSaveBeforeQuitIsAskedAboutAgain() throws Exception {
        launch(blocks());
        run(() -> {
            setUnit(LengthUnit.INCH);
            window.files.save(window::quit);
            setUnit(LengthUnit.FOOT);
        });

        answer("Cancel");

        requireStillOpen();
        frame.requireTitle("*blocks.burin – Burin");
    }

    private void quitDuringAnExport() throws Exception {
        launch(blocks());
        run(() -> window.jobs.watch("Writing", "Could not export", Task.start(context -> export.get()), done -> {}));
        menu("File", "Quit");
    }

    private void setUnit(LengthUnit unit) {
        LengthUnit old = view().unit().orElseThrow();
        window.workspace.history.perform(
                new History.Edit("Unit", () -> view().setUnit(old), () -> view().setUnit(unit)));
    }

    /** Swing's timers fire in order, so the window's own has had its turn once a slower one has. */
    private void requireStillOpen() {
        var fired = new AtomicBoolean();
        var slower = new Timer(300, event -> fired.set(true));
        slower.setRepeats(false);
        slower.start();
        await("the window's timer", fired::get);
        assertThat(get(window.frame::isDisplayable)).isTrue();
    }
}
