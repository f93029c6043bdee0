package dev.burin.image;

import dev.burin.task.internal.DerivedSource;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable picture of sRGB pixels with straight alpha. Two images are equal if their pixels and names are. */
public final class RasterImage extends DerivedSource {
    private final int width;
    private final int height;
    private final int[] argb;
    private final String name;
    private final boolean opaque;
    private final int pixelHash;

    private RasterImage(int width, int height, int[] argb, String name) {
        this.width = width;
        this.height = height;
        this.argb = argb;
        this.name = name;
        int common = -1;
        for (int pixel : argb) {
            common &= pixel;
        }
        opaque = common >>> 24 == 0xFF;
        pixelHash = Arrays.hashCode(argb);
    }

    /** Copies an AWT image. */
    public static RasterImage of(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        return new RasterImage(width, height, image.getRGB(0, 0, width, height, null, 0, width), "");
    }

    /** Copies {@code 0xAARRGGBB} pixels, given row by row from the top. */
    public static RasterImage of(int width, int height, int[] argb) {
        if (width < 1 || height < 1 || (long) width * height != argb.length) {
            throw new IllegalArgumentException(
                    "argb must hold " + width + " x " + height + " pixels, at least one; it holds " + argb.length);
        }
        return new RasterImage(width, height, argb.clone(), "");
    }

    /** Returns the same picture under a name, such as that of the file it came from. */
    public RasterImage withName(String newName) {
        return new RasterImage(width, height, argb, Objects.requireNonNull(newName, "name"));
    }

    /** Returns the name, which is empty unless one was given. */
    public String name() {
        return name;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Tells whether no pixel lets anything through. */
    public boolean isOpaque() {
        return opaque;
    }

    /** Returns a read-only view of the {@code 0xAARRGGBB} pixels, row by row from the top. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(argb).asReadOnlyBuffer();
    }

    /** Returns a copy for AWT, with an alpha channel only if it needs one. */
    public BufferedImage toBufferedImage() {
        var image = new BufferedImage(width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, height, argb);
        return image;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RasterImage that
                && pixelHash == that.pixelHash
                && width == that.width
                && name.equals(that.name)
                && Arrays.equals(argb, that.argb);
    }

    @Override
    public int hashCode() {
        return pixelHash;
    }

    @Override
    public String toString() {
        return "RasterImage[" + name + " " + width + " x " + height + "]";
    }
}
