package dev.burin.io;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes one kind of file. To add one, list a public class with a public constructor in {@code
 * META-INF/services/dev.burin.io.ExportFormat}. It takes precedence over a built-in format with the same extension.
 *
 * <p>Several exports may call one instance at once.
 */
public interface ExportFormat extends FileFormat {
    /** What a format's files hold. More may come. */
    enum Kind {
        /** Geometry, from {@link ExportJob#document}. */
        MODEL,
        /** Pixels, from {@link ExportJob#screenshot}. */
        IMAGE,
        /** Hardcopy of {@link ExportJob#snapshot}. */
        PAGE
    }

    Kind kind();

    /** Writes the file's content, on any thread. The stream is buffered, and need not be closed. */
    void write(ExportJob job, OutputStream out) throws IOException;
}
