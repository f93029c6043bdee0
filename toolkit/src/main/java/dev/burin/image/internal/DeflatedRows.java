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

    private final int width;
    private final int channels;
    private final int rowBytes;
    private final int[] band;
    private final int[] aboveBand;
    private final byte[] filtered;

    private DeflatedRows(PixelRows picture) {
        width = picture.width();
        channels = picture.opaque() ? 3 : 4;
        rowBytes = 1 + channels * width;
        band = new int[picture.bandRows() * width];
        aboveBand = new int[width];
        filtered = new byte[picture.bandRows() * rowBytes];
    }

    /** Writes a {@link ZlibStream} of the whole picture, reports its progress, and closes the output. */
    public static void write(PixelRows picture, int level, OutputStream out, TaskContext context) throws IOException {
        var rows = new DeflatedRows(picture);
        try (var zlib = new ZlibStream(out, level, context)) {
            for (int top = 0; top < picture.height(); top += picture.bandRows()) {
                int count = Math.min(picture.bandRows(), picture.height() - top);
                picture.source().read(top, count, rows.band);
                context.forEach(count, rows::filter);
                zlib.write(rows.filtered, 0, count * rows.rowBytes);
                System.arraycopy(rows.band, (count - 1) * rows.width, rows.aboveBand, 0, rows.width);
                context.report((top + count) / (double) picture.height());
            }
        }
    }

    private void filter(int row) {
        int[] above = row == 0 ? aboveBand : band;
        int upper = row == 0 ? 0 : (row - 1) * width;
        int own = row * width;
        int start = row * rowBytes;
        filtered[start] = UP_FILTER;
        Arrays.fill(filtered, start + 1, start + rowBytes, (byte) 0);
        for (int x = 0; x < width; x++) {
            int pixel = band[own + x];
            int other = above[upper + x];
            if (pixel != other) {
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
