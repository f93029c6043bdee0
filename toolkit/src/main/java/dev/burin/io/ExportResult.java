package dev.burin.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** What an export did. Immutable. */
public final class ExportResult {
    private final Path file;
    private final List<String> warnings;

    private ExportResult(Path file, List<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /** Returns the result of writing a file, for code that writes one without an {@link Exporter}. */
    public static ExportResult of(Path file, List<String> warnings) {
        return new ExportResult(Objects.requireNonNull(file, "file"), List.copyOf(warnings));
    }

    /** Returns the file, or the name that a stream was given. */
    public Path file() {
        return file;
    }

    /** Returns a line for the user about each thing that the format could not hold. */
    public List<String> warnings() {
        return warnings;
    }
}
