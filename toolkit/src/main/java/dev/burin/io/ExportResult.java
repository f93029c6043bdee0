package dev.burin.io;

import java.nio.file.Path;
import java.util.List;

/** What an export did. Immutable. */
public final class ExportResult {
    private final Path file;
    private final List<String> warnings;

    ExportResult(Path file, List<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    public Path file() {
        return file;
    }

    /** Returns a line for the user about each thing that the format could not hold. */
    public List<String> warnings() {
        return warnings;
    }
}
