package dev.burin.io;

import dev.burin.task.TaskContext;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/** A host's stream to import. It is copied to a temporary file, because readers seek, and use every core. */
final class StreamSource {
    /** The copy, until it is closed. */
    record Copy(Path file) implements Closeable {
        @Override
        public void close() {
            if (!file.toFile().delete()) {
                file.toFile().deleteOnExit();
            }
        }
    }

    private final InputStream in;
    private final AtomicBoolean taken = new AtomicBoolean();

    StreamSource(InputStream in) {
        this.in = Objects.requireNonNull(in, "in");
    }

    Copy copy(Importer options, TaskContext context) throws IOException {
        if (taken.getAndSet(true)) {
            throw new IOException("the stream has been read already");
        }
        var copy = new Copy(Files.createTempFile("burin-", ".tmp").toAbsolutePath());
        long limit = options.limits.unpackedBytes();
        try (OutputStream out = Files.newOutputStream(copy.file())) {
            var buffer = new byte[1 << 16];
            long total = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                context.checkCancelled();
                total += count;
                if (total > limit) {
                    throw new ImportException(
                            options.file,
                            ImportStatus.OVER_LIMIT,
                            "the stream is longer than the limit of " + limit + " bytes",
                            null);
                }
                out.write(buffer, 0, count);
            }
        } catch (IOException | RuntimeException | Error failure) {
            copy.close();
            throw failure;
        }
        return copy;
    }
}
