package dev.burin.sandbox.file;

import dev.burin.io.ExportFormat;
import dev.burin.io.ExportResult;
import dev.burin.io.Exporter;
import dev.burin.io.ImportException;
import dev.burin.io.ImportResult;
import dev.burin.io.Importer;
import dev.burin.sandbox.sample.BuiltInModels;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.workspace.Views;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.Document;
import dev.burin.scene.Segment;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens, adds and saves documents in the background, and asks before unsaved work is lost. */
public final class DocumentFiles {
    private static final String NATIVE_EXTENSION = "burin";

    /** Fires when the document has another name. */
    public final Signal changed = new Signal();

    private final Workspace workspace;
    private final Settings settings;
    private final Feedback feedback;
    private final List<String> warnings = new ArrayList<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private String name = "Untitled";
    private @Nullable Path savedAs;
    private Runnable cancelReading = () -> {};

    public DocumentFiles(Workspace workspace, Settings settings, Feedback feedback) {
        this.workspace = workspace;
        this.settings = settings;
        this.feedback = feedback;
    }

    public String name() {
        return name;
    }

    /** Returns the name without its extension. */
    String stem() {
        return name.replaceFirst("(?<=.)\\.[^. ]+$", "");
    }

    /** Opens the first of some files and adds the rest. A built-in model's word may stand for a file. */
    public void open(List<Path> files) {
        if (!files.isEmpty()) {
            afterSecuringWork(() -> start(files, true));
        }
    }

    public void add(List<Path> files) {
        if (!files.isEmpty()) {
            start(files, false);
        }
    }

    public void cancelReading() {
        cancelReading.run();
    }

    public void save(Runnable then) {
        if (savedAs == null) {
            saveAs(then);
        } else {
            write(savedAs, then);
        }
    }

    public void saveAs(Runnable then) {
        List<ExportFormat> formats = Exporter.formats().stream()
                .filter(format -> format.extensions().contains(NATIVE_EXTENSION))
                .toList();
        feedback.dialogs().toWrite("Save", stem(), formats).ifPresent(file -> write(file, then));
    }

    /** Runs something that discards the document, once any changes have been saved or given up. */
    public void afterSecuringWork(Runnable discard) {
        if (!workspace.history.isModified()) {
            discard.run();
            return;
        }
        int answer = feedback.dialogs()
                .ask("Unsaved Changes", "Save the changes to “" + name + "”?", "Save", "Don't Save", "Cancel");
        if (answer == 0) {
            save(() -> afterSecuringWork(discard));
        } else if (answer == 1) {
            discard.run();
        }
    }

    private void start(List<Path> files, boolean replacing) {
        if (replacing) {
            cancelReading();
        }
        warnings.clear();
        refusals.clear();
        feedback.notices().dismiss();
        read(files, replacing, replacing);
    }

    /** Reads files in turn. Those that are opened together count as one document, rather than as edits to the first. */
    private void read(List<Path> files, boolean replacing, boolean opening) {
        Path file = files.get(0);
        String fileName = String.valueOf(file.getFileName());
        Object agreed = workspace.history.state();
        Function<Document, Views.Prepared> preparer = workspace.views.preparer();
        Task<Outcome> task = Task.start(context -> {
            try {
                Reading reading = Reading.of(file, context);
                return replacing ? reading.preparedBy(preparer) : reading;
            } catch (ImportException refusal) {
                return new Refusal(
                        fileName, String.valueOf(refusal.getMessage()).replace(file.toString(), fileName));
            }
        });
        var wanted = new AtomicBoolean(true);
        Runnable earlier = replacing ? () -> {} : cancelReading;
        cancelReading = () -> {
            earlier.run();
            wanted.set(false);
            task.cancel();
        };
        feedback.jobs().watch("Reading " + fileName, "Could not open " + fileName, task, outcome -> {
            if (!wanted.get()) {
                return;
            }
            if (outcome instanceof Refusal refusal) {
                refusals.add(refusal);
                showNotices();
                readOn(files, replacing, opening);
                return;
            }
            Runnable take = () -> {
                boolean untouched = !workspace.history.isModified();
                take(file, (Reading) outcome);
                if (opening && !replacing && untouched) {
                    savedAs = null;
                    workspace.history.clear();
                }
                readOn(files, false, opening);
            };
            if (replacing && !agreed.equals(workspace.history.state())) {
                afterSecuringWork(take);
            } else {
                take.run();
            }
        });
    }

    private void readOn(List<Path> files, boolean replacing, boolean opening) {
        if (files.size() > 1) {
            read(files.subList(1, files.size()), replacing, opening);
        }
    }

    private void showNotices() {
        if (refusals.isEmpty()) {
            feedback.notices().warn("The model is open, but some of it may be missing or wrong", warnings);
            return;
        }
        String what = refusals.size() == 1 ? refusals.get(0).fileName() : refusals.size() + " files";
        String details = Stream.concat(refusals.stream().map(Refusal::message), warnings.stream())
                .collect(Collectors.joining("\n"));
        feedback.notices().error("Could not open " + what, details);
    }

    private void take(Path file, Reading reading) {
        String fileName = String.valueOf(file.getFileName());
        if (reading.prepared() != null) {
            workspace.show(reading.prepared());
            name = reading.format().isEmpty() ? reading.document().model().name() : fileName;
            savedAs = reading.format().equals(NATIVE_EXTENSION) ? file : null;
        } else {
            workspace.add(reading.document());
        }
        if (!reading.format().isEmpty()) {
            settings.addRecentFile(file);
            settings.put("folder", file.toAbsolutePath().resolveSibling("").normalize());
        }
        reading.warnings().forEach(warning -> warnings.add(fileName + ": " + warning));
        showNotices();
        changed.fire();
    }

    private void write(Path file, Runnable then) {
        Object state = workspace.history.state();
        Segment annotations = workspace.views.main.annotations();
        String fileName = String.valueOf(file.getFileName());
        Task<ExportResult> task = workspace.views.startWriting(file);
        feedback.jobs().watch("Saving " + fileName, "Could not save " + fileName, task, result -> {
            settings.addRecentFile(file);
            // Another document may have been opened meanwhile.
            if (annotations.equals(workspace.views.main.annotations())) {
                savedAs = file;
                name = fileName;
                workspace.history.markSaved(state);
            }
            changed.fire();
            feedback.status().remark("Saved " + file);
            feedback.notices().warn("Saved " + fileName + ", with warnings", result.warnings());
            then.run();
        });
    }

    private sealed interface Outcome permits Reading, Refusal {}

    /** A file that cannot be read, which does not stop those after it. */
    private record Refusal(String fileName, String message) implements Outcome {}

    /**
     * What a file held. The format is its usual extension, and is empty for a built-in model. One that is to replace
     * the document comes prepared.
     */
    private record Reading(Document document, String format, List<String> warnings, Views.@Nullable Prepared prepared)
            implements Outcome {
        Reading preparedBy(Function<Document, Views.Prepared> preparer) {
            return new Reading(document, format, warnings, preparer.apply(document));
        }

        static Reading of(Path file, TaskContext context) throws ImportException {
            Optional<Document> builtIn = BuiltInModels.named(file.toString());
            if (builtIn.isPresent()) {
                return new Reading(builtIn.get(), "", List.of(), null);
            }
            ImportResult result = Importer.of(file).read(context);
            return new Reading(
                    result.document().withCamera(result.camera()),
                    result.format().extensions().get(0),
                    result.warnings(),
                    null);
        }
    }
}
