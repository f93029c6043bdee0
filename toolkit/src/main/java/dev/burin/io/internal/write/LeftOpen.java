package dev.burin.io.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A buffered stream that a writer can close, to get its last bytes out, while the one beneath goes on. */
public final class LeftOpen extends BufferedOutputStream {
    public LeftOpen(OutputStream out) {
        super(out, 1 << 16);
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
