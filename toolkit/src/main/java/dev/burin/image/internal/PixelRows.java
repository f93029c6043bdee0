package dev.burin.image.internal;

import dev.burin.image.RasterImage;
import dev.burin.task.TaskContext;
import java.io.IOException;

/**
 * A picture that gives its rows on demand, to one thread at a time.
 *
 * @param opaque whether every pixel's alpha is full
 */
public record PixelRows(int width, int height, boolean opaque, Source source) {
    private static final int BAND_PIXELS = 3 << 19;

    /** Gives the pixels. */
    @FunctionalInterface
    public interface Source {
        /** Writes {@code rows} rows from row {@code top} down, as {@code 0xAARRGGBB}, to the start of an array. */
        void read(int top, int rows, int[] pixels);
    }

    /** Takes one band, from the start of an array that is used again for the next. */
    @FunctionalInterface
    public interface BandConsumer {
        void accept(int top, int rows, int[] pixels) throws IOException;
    }

    public static PixelRows of(RasterImage image) {
        int width = image.width();
        return new PixelRows(
                width,
                image.height(),
                image.isOpaque(),
                (top, rows, pixels) -> image.pixels().get(top * width, pixels, 0, rows * width));
    }

    /** Reads the picture a band at a time from the top, and reports its progress. */
    public void forEachBand(BandConsumer consumer, TaskContext context) throws IOException {
        var band = new int[bandRows() * width];
        for (int top = 0; top < height; top += bandRows()) {
            int rows = Math.min(bandRows(), height - top);
            source.read(top, rows, band);
            consumer.accept(top, rows, band);
            context.report((top + rows) / (double) height);
        }
    }

    /** Returns how many rows to ask for at once: a few megabytes of them, in a number that renderers' tiles divide. */
    public int bandRows() {
        return Math.min(height, Integer.highestOneBit(Math.max(1, BAND_PIXELS / width)));
    }
}
