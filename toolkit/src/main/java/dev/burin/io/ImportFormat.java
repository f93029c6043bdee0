package dev.burin.io;

import dev.burin.scene.Document;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Reads one kind of file. To add one, list a public class with a public constructor in {@code
 * META-INF/services/dev.burin.io.ImportFormat}. It takes precedence over a built-in format for the same files.
 *
 * <p>Several imports may call one instance at once.
 */
public interface ImportFormat extends FileFormat {
    /**
     * Tells whether content is in this format, whatever the file is called. A file that no format recognizes goes to
     * the one with its extension.
     *
     * @param start a read-only buffer of the file's first few thousand bytes
     * @param length the whole file's length
     */
    default boolean recognizes(ByteBuffer start, long length) {
        return false;
    }

    /**
     * Reads a file into new segments, on any thread, and closes all that it opens. The model is named after the file
     * if it is left without a name.
     *
     * @throws ImportException if the content is at fault; see {@link ImportJob#malformed}
     */
    Document read(ImportJob job) throws IOException;
}
