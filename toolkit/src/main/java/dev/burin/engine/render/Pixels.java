package dev.burin.engine.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.WritableRaster;

/** Joins arrays of pixels to AWT images. */
public final class Pixels {
    private Pixels() {}

    /** Returns an opaque image that shares the start of an array of {@code 0xRRGGBB} rows. */
    public static BufferedImage wrap(int[] pixels, int width, int height) {
        var model = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
        WritableRaster raster = java.awt.image.Raster.createPackedRaster(
                new DataBufferInt(pixels, width * height), width, height, width, model.getMasks(), null);
        return new BufferedImage(model, raster, false, null);
    }
}
