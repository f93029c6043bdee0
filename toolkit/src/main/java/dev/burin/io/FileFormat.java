package dev.burin.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A kind of file, described well enough to build a file dialog from. Implementations must be thread-safe. There may be
 * several instances of one format, so compare them by {@link #name}.
 */
public interface FileFormat {
    /** Returns the name for people, such as "Wavefront OBJ". */
    String name();

    /** Returns at least one extension, in lower case and without the dot, the usual one first. */
    List<String> extensions();

    /** Tells whether a file's name ends with one of the extensions, in any letter case. */
    default boolean matchesName(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
    }
}
