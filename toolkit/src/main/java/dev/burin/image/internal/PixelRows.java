package dev.burin.image.internal;

import dev.burin.image.RasterImage;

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

    public static PixelRows of(RasterImage image) {
        int width = image.width();
        return new PixelRows(
                width,
                image.height(),
                image.isOpaque(),
                (top, rows, pixels) -> image.pixels().get(top * width, pixels, 0, rows * width));
    }

    /** Returns how many rows to ask for at once: a few megabytes of them, in a number that renderers' tiles divide. */
    public int bandRows() {
        return Math.min(height, Integer.highestOneBit(Math.max(1, BAND_PIXELS / width)));
    }
}
