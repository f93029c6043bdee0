package dev.burin.engine.render;

import dev.burin.image.internal.Argb;
import dev.burin.image.internal.PixelRows;

/**
 * One frame, ready to be drawn into its raster a band at a time. How it is divided never changes a pixel. Not
 * thread-safe, though it uses every core.
 */
public interface BandRenderer extends AutoCloseable {
    /**
     * Writes {@code rows} rows from row {@code top} down to the start of {@code pixels}, as {@code 0xAARRGGBB}. Unless
     * the frame is opaque they are premultiplied.
     */
    void render(int top, int rows, int[] pixels);

    /** Returns a source of the same rows with straight alpha, as files hold them. */
    default PixelRows rowsOf(Frame frame, Raster raster) {
        return new PixelRows(raster.width(), raster.height(), frame.isOpaque(), (top, rows, pixels) -> {
            render(top, rows, pixels);
            for (int i = 0; !frame.isOpaque() && i < rows * raster.width(); i++) {
                pixels[i] = Argb.straight(pixels[i]);
            }
        });
    }

    @Override
    void close();
}
