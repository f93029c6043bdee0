package dev.burin.engine.render;

/**
 * One frame, ready to be drawn into its raster a band at a time. How it is divided never changes a pixel. Not
 * thread-safe, though it uses every core.
 */
public interface BandRenderer extends AutoCloseable {
    /** Writes {@code rows} rows from row {@code top} down, as {@code 0xFFRRGGBB}, to the start of {@code pixels}. */
    void render(int top, int rows, int[] pixels);

    @Override
    void close();
}
