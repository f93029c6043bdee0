package dev.burin.io;

import dev.burin.image.RasterImage;
import dev.burin.image.internal.ImageCodec;
import dev.burin.image.internal.ImageDecoder;
import dev.burin.image.internal.PixelRows;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.write.Destination;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.Heap;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Reads and writes PNG, JPEG, TGA, BMP and GIF files, such as textures. Thread-safe. */
public final class ImageFiles {
    private ImageFiles() {}

    /** Reads an image, whose format its content decides, and names it after the file. */
    public static RasterImage read(Path file) throws ImportException {
        return read(file, ImportLimits.DEFAULT);
    }

    /** As {@link #read(Path)}, refusing an image with more than {@link ImportLimits#imagePixels}. */
    public static RasterImage read(Path file, ImportLimits limits) throws ImportException {
        try (InputStream in = Files.newInputStream(file)) {
            return decode(in, file, limits);
        } catch (IOException failure) {
            throw Loader.typed(file, failure);
        }
    }

    /** Reads an image from a stream, which is left open, and gives it a name. */
    public static RasterImage read(InputStream in, String name, ImportLimits limits) throws ImportException {
        return decode(Objects.requireNonNull(in, "in"), Diagnostics.nameOfStream(name), limits);
    }

    private static RasterImage decode(InputStream in, Path file, ImportLimits limits) throws ImportException {
        try {
            return ImageDecoder.decode(in, limits.imagePixels(), TaskContext.unattended())
                    .withName(String.valueOf(file.getFileName()));
        } catch (ImageDecoder.DecodeException refusal) {
            ImportStatus status =
                    switch (refusal.reason()) {
                        case UNKNOWN_FORMAT -> ImportStatus.UNSUPPORTED_FORMAT;
                        case DAMAGED -> ImportStatus.MALFORMED;
                        case TOO_LARGE -> ImportStatus.OVER_LIMIT;
                    };
            throw new ImportException(file, status, Diagnostics.causeOf(refusal), refusal);
        } catch (OutOfMemoryError full) {
            throw new ImportException(file, ImportStatus.OVER_LIMIT, Heap.shortage(), full);
        }
    }

    /**
     * Writes an image in the format of the file's extension. JPEG, BMP and GIF lay it over white. A failure leaves an
     * existing file as it was.
     */
    public static void write(RasterImage image, Path file) throws IOException {
        write(image, Destination.of(file));
    }

    /** Writes to a stream, as {@link Exporter#write(OutputStream, String)} does. */
    public static void write(RasterImage image, OutputStream out, String name) throws IOException {
        write(image, Destination.of(out, name));
    }

    private static void write(RasterImage image, Destination destination) throws IOException {
        Path file = destination.name();
        ImageCodec codec = ImageCodec.of(file)
                .orElseThrow(() -> new IOException(file + ": the extension must be png, jpg, tga, bmp or gif"));
        destination.write((files, out) -> codec.write(PixelRows.of(image), out, TaskContext.unattended()));
    }
}
