package dev.burin.image.internal;

import dev.burin.image.RasterImage;
import dev.burin.task.TaskContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of image file that can be written. */
public enum ImageCodec {
    PNG(1 << 24, "png"),
    JPEG(65_500, "jpg jpeg"),
    TGA(65_535, "tga"),
    BMP(1 << 24, "bmp"),
    GIF(65_535, "gif");

    private final int maxSide;
    private final String extensions;

    ImageCodec(int maxSide, String extensions) {
        this.maxSide = maxSide;
        this.extensions = extensions;
    }

    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** Returns the codec that a file's extension asks for. */
    public static Optional<ImageCodec> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(codec -> codec.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    /** Returns the bytes of an image's file. */
    public byte[] encode(RasterImage image, TaskContext context) throws IOException {
        var bytes = new ByteArrayOutputStream();
        write(PixelRows.of(image), bytes, context);
        return bytes.toByteArray();
    }

    /** Writes a picture. JPEG, BMP and GIF hold no alpha, so what is transparent is laid over white. */
    public void write(PixelRows picture, OutputStream out, TaskContext context) throws IOException {
        long pixels = (long) picture.width() * picture.height();
        boolean indexable =
                this == PNG || this == TGA || pixels <= (this == BMP ? Integer.MAX_VALUE / 4 : Integer.MAX_VALUE);
        if (Math.max(picture.width(), picture.height()) > maxSide || !indexable) {
            throw new IOException(picture.width() + " x " + picture.height() + " pixels is too large for " + this
                    + (this == PNG ? "" : "; write a PNG"));
        }
        switch (this) {
            case PNG -> PngWriter.write(picture, out, context);
            case TGA -> TgaWriter.write(picture, out, context);
            default -> ImageIoWriter.write(picture, name(), out, context);
        }
    }
}
