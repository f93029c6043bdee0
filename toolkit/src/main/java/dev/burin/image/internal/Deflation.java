package dev.burin.image.internal;

import java.util.Arrays;
import java.util.zip.Deflater;

/** Deflates strips apart, so that each core can take one, in such a way that they join into one stream. */
public final class Deflation {
    /** Ends a stream of strips. */
    public static final short EMPTY_LAST_BLOCK = 0x0300;

    private Deflation() {}

    /** Returns raw deflate blocks. Flushing ends them on a whole byte without ending the stream. */
    public static byte[] strip(byte[] bytes, int start, int length, int level) {
        var deflater = new Deflater(level, true);
        try {
            deflater.setInput(bytes, start, length);
            var result = new byte[length / 8 + 64];
            int size = 0;
            while ((size += deflater.deflate(result, size, result.length - size, Deflater.SYNC_FLUSH))
                    == result.length) {
                result = Arrays.copyOf(result, 2 * size);
            }
            return Arrays.copyOf(result, size);
        } finally {
            deflater.end();
        }
    }
}
