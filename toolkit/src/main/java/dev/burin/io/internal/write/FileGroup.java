package dev.burin.io.internal.write;

import dev.burin.io.internal.Diagnostics;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An {@link AtomicFile} and its companions, none of which is renamed until all are complete. Not thread-safe. */
public final class FileGroup {
    /** Writes the main file's content, and opens any companions. */
    @FunctionalInterface
    public interface Content<T> {
        T writeTo(FileGroup files, OutputStream out) throws IOException;
    }

    private final List<AtomicFile> files = new ArrayList<>(4);

    private FileGroup() {}

    /** As {@link AtomicFile#write}, returning what the content does. */
    public static <T> T write(Path target, Content<T> content) throws IOException {
        var group = new FileGroup();
        try {
            try {
                T result = content.writeTo(group, group.open(target));
                group.commit();
                return result;
            } finally {
                group.closeFrom(0);
            }
        } catch (IOException | UncheckedIOException | OutOfMemoryError failure) {
            Throwable cause =
                    failure instanceof UncheckedIOException ? Objects.requireNonNull(failure.getCause()) : failure;
            throw new IOException(Diagnostics.oneLine(target + ": " + Diagnostics.causeOf(cause)), cause);
        }
    }

    public OutputStream open(Path target) throws IOException {
        var file = new AtomicFile(target);
        files.add(file);
        return file.stream();
    }

    private void commit() throws IOException {
        for (AtomicFile file : files) {
            file.stream().close();
        }
        // The main file comes last, so that it never names a companion that is not there yet.
        for (int i = files.size() - 1; i >= 0; i--) {
            files.get(i).rename();
        }
    }

    private void closeFrom(int first) throws IOException {
        if (first < files.size()) {
            try {
                files.get(first).close();
            } finally {
                closeFrom(first + 1);
            }
        }
    }
}
