package dev.burin.io.internal;

import dev.burin.geometry.internal.check.Require;
import dev.burin.task.internal.Heap;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Helps to word errors and warnings for the user. */
public final class Diagnostics {
    private static final int MAX_QUOTE_LENGTH = 40;

    private Diagnostics() {}

    /** Returns the cause alone, without the file's name. */
    public static String causeOf(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof OutOfMemoryError) {
            return Heap.shortage();
        }
        String message = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return message == null || message.isBlank() ? failure.getClass().getSimpleName() : oneLine(message);
    }

    /** Replaces line breaks and a terminal's control codes, which a file's own text may bring. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    /** Returns what a host calls a stream, less any folders, which the name of an upload may bring. */
    public static Path nameOfStream(String name) {
        String last = oneLine(Objects.requireNonNull(name, "name"))
                .replaceFirst(".*[/\\\\:]", "")
                .replaceAll("[*?\"<>|]", "_")
                .strip();
        Require.that(
                !last.matches("\\.*"), "name must be like a file's, such as \"part.stl\", not " + quote(oneLine(name)));
        try {
            return Path.of(last);
        } catch (InvalidPathException foreign) {
            // A server with no locale has only ASCII for paths.
            return Path.of(last.replaceAll("\\P{ASCII}", "_"));
        }
    }

    /** Quotes some of a file, cut short if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text) + '"';
    }

    /** Returns "1 face" or "2 faces". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
