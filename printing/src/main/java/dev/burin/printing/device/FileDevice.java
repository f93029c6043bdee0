package dev.burin.printing.device;

import java.io.Closeable;
import java.io.IOException;

/** A device that writes to a stream, which it leaves open. Closing it only lets go of what it holds. */
public interface FileDevice extends Device, Closeable {
    /** Names the page that was last begun, in a format that has a list of contents. */
    default void bookmark(String name) {}

    /** Completes the file after its last page. */
    void finish() throws IOException;
}
