package dev.burin.image.internal;

import dev.burin.task.TaskContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Writes a picture as both PNG and PDF take it: RGB, or RGBA unless it is opaque, with each byte less the one above it.
 * That leaves mostly zeros of a shaded model, which deflate to half the size of its pixels, and sooner.
 */
public final class DeflatedRows {
    private static final byte UP_FILTER = 2;
    // Pixels are compared with those above so many at a time, since most stretches are the same.
    private static final int STRETCH = 128;

    private final int width;
    private final int channels;
    private final int rowBytes;
    private final int[] aboveBand;
    private final byte[] unchangedRow;
    private final byte[] filtered;

    private DeflatedRows(PixelRows picture) {
        width = picture.width();
        channels = picture.opaque() ? 3 : 4;
        rowBytes = 1 + channels * width;
        aboveBand = new int[width];
        unchangedRow = new byte[rowBytes];
        unchangedRow[0] = UP_FILTER;
        filtered = new byte[picture.bandRows() * rowBytes];
    }

    /** Writes a {@link ZlibStream} of the whole picture, reports its progress, and closes the output. */
    public static void write(PixelRows picture, int level, OutputStream out, TaskContext context) throws IOException {
        var rows = new DeflatedRows(picture);
        try (var zlib = new ZlibStream(out, level, context)) {
            picture.forEachBand((top, count, band) -> rows.writeBand(band, count, zlib, context), context);
        }
    }

    private void writeBand(int[] band, int rows, OutputStream out, TaskContext context) throws IOException {
        context.forEach(rows, row -> filter(band, row));
        out.write(filtered, 0, rows * rowBytes);
        System.arraycopy(band, (rows - 1) * width, aboveBand, 0, width);
    }

    private void filter(int[] band, int row) {
        int[] above = row == 0 ? aboveBand : band;
        int upper = row == 0 ? 0 : (row - 1) * width;
        int own = row * width;
        int start = row * rowBytes;
        System.arraycopy(unchangedRow, 0, filtered, start, rowBytes);
        for (int from = 0; from < width; from += STRETCH) {
            int to = Math.min(width, from + STRETCH);
            int first = Arrays.mismatch(band, own + from, own + to, above, upper + from, upper + to);
            for (int x = first < 0 ? to : from + first; x < to; x++) {
                int pixel = band[own + x];
                int other = above[upper + x];
                if (pixel == other) {
                    continue;
                }
                int at = start + 1 + channels * x;
                filtered[at] = (byte) ((pixel >> 16) - (other >> 16));
                filtered[at + 1] = (byte) ((pixel >> 8) - (other >> 8));
                filtered[at + 2] = (byte) (pixel - other);
                if (channels == 4) {
                    filtered[at + 3] = (byte) ((pixel >> 24) - (other >> 24));
                }
            }
        }
    }
}
