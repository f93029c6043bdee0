package dev.burin.sandbox.file;

import dev.burin.assembly.Assembly;
import dev.burin.assembly.PartsList;
import dev.burin.io.ExportFormat;
import dev.burin.io.ExportResult;
import dev.burin.io.Exporter;
import dev.burin.io.Screenshot;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.swing.HardcopyActions;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.TextFiles;
import dev.burin.sandbox.workspace.PartsListing;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.task.Task;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Exports, prints and copies what the window shows. */
public final class Exports {
    // An image is for a document or a slide, where the screen's own pixels would look coarse.
    private static final int IMAGE_DENSITY = 2;

    public final HardcopyActions hardcopy;

    private final Workspace workspace;
    private final DocumentFiles files;
    private final Feedback feedback;
    private boolean onWhite = true;

    public Exports(Workspace workspace, DocumentFiles files, Feedback feedback, Settings settings) {
        hardcopy = new HardcopyActions(workspace.views.canvas, () -> workspace.snapshotForOutput(onWhite));
        hardcopy.addSetupListener(page -> onWhite = !page.hasSceneBackground());
        hardcopy.setNamedViews(() -> workspace.views.namedSnapshots(onWhite));
        hardcopy.addSuccessListener(feedback.status()::remark);
        files.changed.listen(() -> settings.path("folder").ifPresent(hardcopy::setExportFolder));
        keepPageSetup(settings);
        this.workspace = workspace;
        this.files = files;
        this.feedback = feedback;
    }

    public void export() {
        List<ExportFormat> formats = Exporter.formats().stream()
                .sorted(Comparator.comparing(ExportFormat::kind).reversed())
                .toList();
        feedback.dialogs().toWrite("Export", files.stem(), formats).ifPresent(this::export);
    }

    /** Writes one PDF, with a page and a bookmark for each named view. */
    public void exportNamedViews() {
        feedback.dialogs()
                .toWrite("Export Named Views", files.stem() + " views", "pdf")
                .ifPresent(file -> watch(
                        file,
                        hardcopy.hardcopy()
                                .withSnapshots(workspace.views.namedSnapshots(onWhite))
                                .start(file),
                        ExportResult::warnings));
    }

    public void exportPartsList(PartsListing listing) {
        feedback.dialogs()
                .toWrite("Export Parts List", files.stem() + " parts", "csv")
                .ifPresent(file -> {
                    Assembly assembly = Assembly.of(workspace.views.main.document());
                    Function<PartsList, String> csv =
                            listing.isIndented() ? PartsList::toIndentedCsv : PartsList::toCsv;
                    watch(
                            file,
                            Task.start(context -> TextFiles.write(file, csv.apply(assembly.partsList(context)))),
                            written -> List.of());
                });
    }

    /** Keeps the page setup from one run to the next. A scale or a drawing sheet suits one model, and is not kept. */
    private void keepPageSetup(Settings settings) {
        try {
            hardcopy.changeSetup(page -> page.withPaper(
                            Paper.parse(settings.text("page.paper", page.paper().name())))
                    .withOrientation(settings.choice("page.orientation", Orientation.class)
                            .orElse(page.orientation()))
                    .withMargin(Double.parseDouble(settings.text("page.margin", String.valueOf(page.margin()))))
                    .withImageDpi(settings.number("page.dpi", (int) page.imageDpi()))
                    .withBanding(settings.flag("page.banded", page.hasBanding()))
                    .withSceneBackground(settings.flag("page.background", page.hasSceneBackground())));
        } catch (IllegalArgumentException unusable) {
            System.getLogger("dev.burin")
                    .log(System.Logger.Level.DEBUG, "starting with the default page setup", unusable);
        }
        hardcopy.addSetupListener(page -> {
            settings.put("page.paper", page.paper().name());
            settings.put("page.orientation", page.orientation().name());
            settings.put("page.margin", page.margin());
            settings.put("page.dpi", Math.round(page.imageDpi()));
            settings.put("page.banded", page.hasBanding());
            settings.put("page.background", page.hasSceneBackground());
        });
    }

    private void export(Path file) {
        ExportFormat.Kind kind = Exporter.formatOf(file).orElseThrow().kind();
        if (kind == ExportFormat.Kind.PAGE) {
            watch(file, hardcopy.hardcopy().start(file), ExportResult::warnings);
        } else if (kind == ExportFormat.Kind.MODEL) {
            watch(file, files.startWriting(file), ExportResult::warnings);
        } else {
            Screenshot seen = Screenshot.of(workspace.snapshotForOutput(false));
            Screenshot fine = seen.withSize(IMAGE_DENSITY * seen.width(), IMAGE_DENSITY * seen.height());
            watch(file, Exporter.of(fine).start(file), ExportResult::warnings);
        }
    }

    private <T> void watch(Path file, Task<T> task, Function<T, List<String>> warnings) {
        String name = String.valueOf(file.getFileName());
        feedback.notices().dismiss();
        feedback.jobs().watch("Writing " + name, "Could not export " + name, task, result -> {
            feedback.status().remark("Exported " + file);
            feedback.notices().warn("Exported " + name + ", with warnings", warnings.apply(result));
        });
    }
}
