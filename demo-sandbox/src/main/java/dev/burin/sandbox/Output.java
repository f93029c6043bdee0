package dev.burin.sandbox;

import dev.burin.io.ExportFormat;
import dev.burin.io.Exporter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** Exports what the window shows. */
final class Output {
    private final Workspace workspace;
    private final DocumentFiles files;
    private final Feedback feedback;

    Output(Workspace workspace, DocumentFiles files, Feedback feedback) {
        this.workspace = workspace;
        this.files = files;
        this.feedback = feedback;
    }

    void export() {
        List<ExportFormat> formats = Exporter.formats().stream()
                .sorted(Comparator.comparing(ExportFormat::kind).reversed())
                .toList();
        feedback.dialogs().toWrite("Export", files.stem(), formats).ifPresent(this::export);
    }

    private void export(Path file) {
        String name = String.valueOf(file.getFileName());
        Exporter exporter = Exporter.formatOf(file).orElseThrow().kind() == ExportFormat.Kind.MODEL
                ? Exporter.of(workspace.views.copyForWriting())
                : Exporter.of(workspace.views.canvas.snapshot());
        feedback.jobs().watch("Writing " + name, "Could not export " + name, exporter.start(file), result -> {
            feedback.status().remark("Exported " + file);
            feedback.notices().warn("Exported " + name + ", with warnings", result.warnings());
        });
    }
}
