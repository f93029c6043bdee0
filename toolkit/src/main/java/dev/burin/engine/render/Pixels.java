package dev.burin.engine.render;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.WritableRaster;

/** Joins arrays of pixels to AWT images. */
public final class Pixels {
    private Pixels() {}

    /** Returns an opaque image that shares the start of an array of {@code 0xRRGGBB} rows. */
    public static BufferedImage wrap(int[] pixels, int width, int height) {
        return wrap(pixels, width, height, new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF));
    }

    /** Does the same for {@code 0xAARRGGBB} rows. */
    public static BufferedImage wrapWithAlpha(int[] pixels, int width, int height, boolean premultiplied) {
        ColorSpace rgb = ColorSpace.getInstance(ColorSpace.CS_sRGB);
        return wrap(
                pixels,
                width,
                height,
                new DirectColorModel(rgb, 32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000, premultiplied, DataBuffer.TYPE_INT));
    }

    private static BufferedImage wrap(int[] pixels, int width, int height, DirectColorModel model) {
        WritableRaster raster = java.awt.image.Raster.createPackedRaster(
                new DataBufferInt(pixels, width * height), width, height, width, model.getMasks(), null);
        return new BufferedImage(model, raster, model.isAlphaPremultiplied(), null);
    }
}
