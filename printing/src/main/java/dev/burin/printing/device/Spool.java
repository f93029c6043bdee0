package dev.burin.printing.device;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Temporary files for what is too large to wait in memory. */
public final class Spool {
    private Spool() {}

    /** Opens a new file, which closing deletes. */
    public static FileChannel open() throws IOException {
        Path file = Files.createTempFile("burin", ".spool");
        return FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }
}
