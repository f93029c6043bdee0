package dev.burin.io.internal.write;

import dev.burin.io.internal.Diagnostics;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An {@link AtomicFile} and its companions, none of which is renamed until all are complete. Not thread-safe. */
public final class FileGroup {
    /** Writes the main file's content, and opens any companions. */
    @FunctionalInterface
    public interface Content {
        /** The stream is buffered. It may be closed, but need not be. */
        void writeTo(FileGroup files, OutputStream out) throws IOException;
    }

    private final List<AtomicFile> files = new ArrayList<>(4);

    private FileGroup() {}

    /** Writes a file. An error has one line that names the file and the cause, which may be too little heap. */
    public static void write(Path target, Content content) throws IOException {
        write(target, content, Files::move);
    }

    static void write(Path target, Content content, AtomicFile.Mover mover) throws IOException {
        var group = new FileGroup();
        try {
            try {
                content.writeTo(group, group.open(target));
                group.commit(mover);
            } finally {
                group.closeFrom(0);
            }
        } catch (IOException | UncheckedIOException | OutOfMemoryError failure) {
            throw named(target, failure);
        }
    }

    /** Writes to a stream instead, which can have no companions. */
    static void write(Path name, OutputStream stream, Content content) throws IOException {
        try {
            var out = new LeftOpen(stream);
            content.writeTo(new FileGroup(), out);
            out.flush();
        } catch (IOException | UncheckedIOException | OutOfMemoryError failure) {
            throw named(name, failure);
        }
    }

    private static IOException named(Path target, Throwable failure) {
        Throwable cause =
                failure instanceof UncheckedIOException ? Objects.requireNonNull(failure.getCause()) : failure;
        return new IOException(Diagnostics.oneLine(target + ": " + Diagnostics.causeOf(cause)), cause);
    }

    /** Opens a companion. The user named only the main file, so it may replace a file only if that does too. */
    public OutputStream open(Path target) throws IOException {
        var file = new AtomicFile(target);
        files.add(file);
        if (file.replacing && !files.get(0).replacing) {
            throw file.inTheWay();
        }
        return file.stream;
    }

    // New companions come before the main file that names them, and can be taken back if that is refused.
    private void commit(AtomicFile.Mover mover) throws IOException {
        for (AtomicFile file : files) {
            file.stream.close();
        }
        List<AtomicFile> companions = files.subList(1, files.size());
        List<Path> created = new ArrayList<>();
        try {
            for (AtomicFile file : companions) {
                if (!file.replacing) {
                    file.create(mover);
                    created.add(file.target);
                }
            }
            files.get(0).replace(mover);
        } catch (IOException refused) {
            for (Path companion : created) {
                Files.deleteIfExists(companion);
            }
            throw refused;
        }
        for (AtomicFile file : companions) {
            if (file.replacing) {
                file.replace(mover);
            }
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
