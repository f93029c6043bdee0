package dev.burin.image.internal;

import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageDecoder.DecodeException.Reason;
import dev.burin.task.TaskContext;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** Decodes whatever ImageIO recognizes by its content: at least PNG, JPEG, TGA, BMP and GIF. */
public final class ImageDecoder {
    /** The bytes are no image that can be decoded. The message gives the cause, but not the file. */
    public static final class DecodeException extends Exception {
        private static final long serialVersionUID = 1;

        /** Why not. */
        public enum Reason {
            UNKNOWN_FORMAT,
            DAMAGED,
            TOO_LARGE
        }

        private final Reason reason;

        DecodeException(Reason reason, String message, @Nullable Throwable cause) {
            super(message, cause);
            this.reason = reason;
        }

        public Reason reason() {
            return reason;
        }
    }

    private static final int TGA_HEADER_AND_FOOTER = 18 + 26;

    private ImageDecoder() {}

    public static RasterImage decode(InputStream in, long maxPixels, TaskContext context) throws DecodeException {
        try (var stream = new MemoryCacheImageInputStream(cancellable(padded(in), context))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                context.checkCancelled();
                throw new DecodeException(
                        Reason.UNKNOWN_FORMAT, "this is not a PNG, JPEG, TGA, BMP or GIF image", null);
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(stream, false, true);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > maxPixels) {
                    String size = reader.getWidth(0) + " x " + reader.getHeight(0) + " pixels";
                    throw new DecodeException(
                            Reason.TOO_LARGE, "the image has " + size + "; the limit is " + maxPixels, null);
                }
                List<String> warnings = new ArrayList<>();
                reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
                BufferedImage image = reader.read(0);
                // The JPEG library only warns, and makes the rest of the picture grey.
                if (warnings.stream().anyMatch(warning -> warning.contains("premature end of data"))) {
                    throw new EOFException(warnings.toString());
                }
                return pixelsOf(image, context);
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException failure) {
            // Decoders wrap whatever passes through them, and meet damage with any exception at all.
            context.checkCancelled();
            if (failure.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw new DecodeException(Reason.DAMAGED, "the image is damaged or cut short", failure);
        }
    }

    private static RasterImage pixelsOf(BufferedImage image, TaskContext context) {
        int width = image.getWidth();
        var argb = new int[width * image.getHeight()];
        ColorModel model = image.getColorModel();
        // Java takes grey samples as linear light and would brighten them, though files hold them as sRGB.
        boolean grey =
                model instanceof ComponentColorModel && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        int bands = image.getRaster().getNumBands();
        var samples = new int[grey ? bands * width : 0];
        double scale = 255.0 / ((1L << model.getComponentSize(0)) - 1);
        for (int row = 0; row < image.getHeight(); row++) {
            context.checkCancelled();
            if (!grey) {
                image.getRGB(0, row, width, 1, argb, row * width, width);
                continue;
            }
            image.getRaster().getPixels(0, row, width, 1, samples);
            for (int x = 0; x < width; x++) {
                int alpha = bands > 1 ? (int) Math.round(samples[bands * x + 1] * scale) : 0xFF;
                argb[row * width + x] = (alpha << 24) | (0x010101 * (int) Math.round(samples[bands * x] * scale));
            }
        }
        return RasterImage.of(width, image.getHeight(), argb);
    }

    // The TGA reader looks for a footer behind the header, and fails if the file is too short to have one.
    private static InputStream padded(InputStream in) throws IOException {
        byte[] start = Arrays.copyOf(in.readNBytes(TGA_HEADER_AND_FOOTER), TGA_HEADER_AND_FOOTER);
        return new SequenceInputStream(new ByteArrayInputStream(start), in);
    }

    private static InputStream cancellable(InputStream in, TaskContext context) {
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                context.checkCancelled();
                return super.read(bytes, offset, length);
            }
        };
    }
}
