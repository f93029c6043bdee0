package dev.burin.io.internal.parse;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Tells a meter of every read, which is where a library's long parse can be cancelled, limited and followed. */
public final class MeteredStream extends FilterInputStream {
    /** Hears how many bytes were read, or -1 at the end. */
    @FunctionalInterface
    public interface Meter {
        void advance(int bytes) throws IOException;
    }

    private final Meter meter;

    public MeteredStream(InputStream in, Meter meter) {
        super(in);
        this.meter = meter;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        meter.advance(value < 0 ? -1 : 1);
        return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        meter.advance(count);
        return count;
    }
}
