package dev.burin.io.internal.write;

import dev.burin.io.internal.Diagnostics;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where an export goes: a file, or a host's stream.
 *
 * @param name the file, or what the stream is called. Its extension names the format.
 */
public record Destination(Path name, @Nullable OutputStream stream) {
    public static Destination of(Path file) {
        return new Destination(Objects.requireNonNull(file, "file"), null);
    }

    /** Takes a file's name, or an extension alone. */
    public static Destination of(OutputStream stream, String name) {
        Path given = Diagnostics.nameOfStream(name);
        return new Destination(
                given.toString().contains(".") ? given : Path.of("export." + given),
                Objects.requireNonNull(stream, "out"));
    }

    /** An error has one line that gives the name and the cause. A stream is flushed, and left open. */
    public void write(FileGroup.Content content) throws IOException {
        if (stream == null) {
            FileGroup.write(name, content);
        } else {
            FileGroup.write(name, stream, content);
        }
    }
}
