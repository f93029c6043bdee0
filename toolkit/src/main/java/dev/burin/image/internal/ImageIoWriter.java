package dev.burin.image.internal;

import dev.burin.task.TaskContext;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileCacheImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes through ImageIO, from an image whose buffer fetches a band whenever the writer moves on to it. */
final class ImageIoWriter {
    private static final float JPEG_QUALITY = 0.95f;

    private ImageIoWriter() {}

    static void write(PixelRows picture, String format, OutputStream out, TaskContext context) throws IOException {
        var colors = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
        SampleModel samples = colors.createCompatibleSampleModel(picture.width(), picture.height());
        WritableRaster raster =
                java.awt.image.Raster.createWritableRaster(samples, new BandBuffer(picture, context), null);
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        boolean small = picture.bandRows() == picture.height();
        try (ImageOutputStream stream =
                small ? new MemoryCacheImageOutputStream(out) : new FileCacheImageOutputStream(out, null)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            if (settings.canWriteProgressive()) {
                // Interlacing would fetch every band several times.
                settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
            }
            if (format.equals("JPEG")) {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionQuality(JPEG_QUALITY);
            }
            writer.setOutput(stream);
            writer.write(null, new IIOImage(new BufferedImage(colors, raster, false, null), null, null), settings);
        } finally {
            writer.dispose();
        }
    }

    private static final class BandBuffer extends DataBuffer {
        private final PixelRows picture;
        private final TaskContext context;
        private final int[] band;
        private int start;
        private int end;
        private long fetched;

        BandBuffer(PixelRows picture, TaskContext context) {
            super(TYPE_INT, picture.width() * picture.height());
            this.picture = picture;
            this.context = context;
            band = new int[picture.bandRows() * picture.width()];
        }

        @Override
        public int getElem(int bank, int index) {
            if (index < start || index >= end) {
                start = index - index % band.length;
                end = start + Math.min(band.length, size - start);
                context.report(fetched / (double) size);
                picture.source().read(start / picture.width(), (end - start) / picture.width(), band);
                fetched += end - start;
            }
            return picture.opaque() ? band[index - start] : Argb.onWhite(band[index - start]);
        }

        @Override
        public void setElem(int bank, int index, int value) {
            throw new UnsupportedOperationException("the picture is read-only");
        }
    }
}
