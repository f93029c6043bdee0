package dev.burin.image.internal;

import dev.burin.task.TaskContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Turns a picture into the zlib stream that both PNG and PDF take: RGB, or RGBA unless it is opaque, with each byte
 * less the one above it. That leaves mostly zeros of a shaded model, which deflate to half the size of its pixels, and
 * sooner. Strips are deflated apart, on every core.
 */
public final class DeflatedRows {
    /** Takes the stream, a piece at a time. */
    @FunctionalInterface
    public interface Sink {
        void write(byte[] bytes) throws IOException;
    }

    private static final class Strip {
        final byte[] deflated;
        final int checksum;
        final int plainLength;

        Strip(byte[] deflated, int checksum, int plainLength) {
            this.deflated = deflated;
            this.checksum = checksum;
            this.plainLength = plainLength;
        }
    }

    private static final int STRIP_PIXELS = 1 << 16;
    private static final byte UP_FILTER = 2;
    private static final short ZLIB_HEADER = 0x785E;
    private static final short EMPTY_LAST_BLOCK = 0x0300;
    private static final int ADLER_MODULUS = 65_521;

    private final int width;
    private final int channels;
    private final int rowBytes;
    private final int stripRows;
    private final int level;
    private final int[] band;
    private final int[] aboveBand;

    private DeflatedRows(PixelRows picture, int level) {
        this.level = level;
        width = picture.width();
        channels = picture.opaque() ? 3 : 4;
        rowBytes = 1 + channels * width;
        stripRows = Math.max(1, STRIP_PIXELS / width);
        band = new int[picture.bandRows() * width];
        aboveBand = new int[width];
    }

    /** Writes the whole stream at one of {@link Deflater}'s levels, and reports its progress. */
    public static void write(PixelRows picture, int level, Sink sink, TaskContext context) throws IOException {
        var deflation = new DeflatedRows(picture, level);
        sink.write(ByteBuffer.allocate(2).putShort(ZLIB_HEADER).array());
        int checksum = 1;
        for (int top = 0; top < picture.height(); top += picture.bandRows()) {
            int rows = Math.min(picture.bandRows(), picture.height() - top);
            picture.source().read(top, rows, deflation.band);
            for (Strip strip : deflation.deflateBand(rows, context)) {
                checksum = followedBy(checksum, strip);
                sink.write(strip.deflated);
            }
            context.report((top + rows) / (double) picture.height());
        }
        sink.write(ByteBuffer.allocate(6)
                .putShort(EMPTY_LAST_BLOCK)
                .putInt(checksum)
                .array());
    }

    private Strip[] deflateBand(int rows, TaskContext context) {
        var strips = new Strip[(rows + stripRows - 1) / stripRows];
        context.forEach(strips.length, () -> new byte[Math.min(rows, stripRows) * rowBytes], (plain, strip) -> {
            int first = strip * stripRows;
            int count = Math.min(stripRows, rows - first);
            for (int row = 0; row < count; row++) {
                filter(first + row, plain, row * rowBytes);
            }
            strips[strip] = deflate(plain, count * rowBytes);
        });
        System.arraycopy(band, (rows - 1) * width, aboveBand, 0, width);
        return strips;
    }

    private void filter(int row, byte[] plain, int start) {
        int[] above = row == 0 ? aboveBand : band;
        int upper = row == 0 ? 0 : (row - 1) * width;
        int own = row * width;
        plain[start] = UP_FILTER;
        Arrays.fill(plain, start + 1, start + rowBytes, (byte) 0);
        for (int x = 0; x < width; x++) {
            int pixel = band[own + x];
            int other = above[upper + x];
            if (pixel != other) {
                int at = start + 1 + channels * x;
                plain[at] = (byte) ((pixel >> 16) - (other >> 16));
                plain[at + 1] = (byte) ((pixel >> 8) - (other >> 8));
                plain[at + 2] = (byte) (pixel - other);
                if (channels == 4) {
                    plain[at + 3] = (byte) ((pixel >> 24) - (other >> 24));
                }
            }
        }
    }

    // Flushing ends the blocks on a whole byte without ending the stream, so that strips join.
    private Strip deflate(byte[] plain, int length) {
        var checksum = new Adler32();
        checksum.update(plain, 0, length);
        var deflater = new Deflater(level, true);
        try {
            deflater.setInput(plain, 0, length);
            var result = new byte[length / 8 + 64];
            int size = 0;
            while ((size += deflater.deflate(result, size, result.length - size, Deflater.SYNC_FLUSH))
                    == result.length) {
                result = Arrays.copyOf(result, 2 * size);
            }
            return new Strip(Arrays.copyOf(result, size), (int) checksum.getValue(), length);
        } finally {
            deflater.end();
        }
    }

    /** Extends an Adler-32: its low half is one plus the sum of the bytes; its high half sums those running sums. */
    private static int followedBy(int checksum, Strip strip) {
        long bytesBefore = (checksum & 0xFFFF) - 1L + ADLER_MODULUS;
        long low = bytesBefore + (strip.checksum & 0xFFFF);
        long high = (checksum >>> 16) + (strip.checksum >>> 16) + bytesBefore * strip.plainLength;
        return (int) (((high % ADLER_MODULUS) << 16) | (low % ADLER_MODULUS));
    }
}
