package dev.burin.sandbox.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes text beside its file and then renames it, so that a failure leaves the old file whole. */
public final class TextFiles {
    private TextFiles() {}

    /** Writes UTF-8, and returns the file. */
    public static Path write(Path file, String text) throws IOException {
        Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            Files.write(temporary, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
            return Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException | AccessDeniedException refused) {
            throw new IOException(file + ": its folder is missing, or cannot be written to", refused);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
