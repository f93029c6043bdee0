package dev.burin.io;

import dev.burin.io.internal.Diagnostics;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Says why a file could not be imported. The message is one line for the user: the file, the place and the cause. */
public final class ImportException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Path file;
    private final ImportStatus status;

    ImportException(Path file, ImportStatus status, String reason, @Nullable Throwable cause) {
        super(Diagnostics.oneLine(file + ": " + reason), cause);
        this.file = file;
        this.status = status;
    }

    public Path file() {
        return file;
    }

    /** Returns the kind of failure. */
    public ImportStatus status() {
        return status;
    }
}
