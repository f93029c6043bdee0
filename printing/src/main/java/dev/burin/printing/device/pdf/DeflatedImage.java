package dev.burin.printing.device.pdf;

import dev.burin.image.internal.Deflation;
import dev.burin.image.internal.PixelRows;
import dev.burin.task.TaskContext;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Adler32;

/** Writes pixels as one zlib stream of RGB bytes, deflating the strips of each band on every core. */
final class DeflatedImage {
    private static final int STRIP_PIXELS = 1 << 16;
    // The last level that takes the first match it finds. Above it, the time doubles for a tenth less size.
    private static final int LEVEL = 3;
    private static final short ZLIB_HEADER = 0x785E;

    private DeflatedImage() {}

    static void write(PixelRows image, OutputStream stream, TaskContext context) throws IOException {
        var out = new DataOutputStream(stream);
        out.writeShort(ZLIB_HEADER);
        var checksum = new Adler32();
        var band = new int[image.bandRows() * image.width()];
        var rgb = new byte[3 * band.length];
        for (int top = 0; top < image.height(); top += image.bandRows()) {
            int rows = Math.min(image.bandRows(), image.height() - top);
            image.source().read(top, rows, band);
            int count = rows * image.width();
            var strips = new byte[(count + STRIP_PIXELS - 1) / STRIP_PIXELS][];
            context.forEach(strips.length, strip -> {
                int from = strip * STRIP_PIXELS;
                int to = Math.min(count, from + STRIP_PIXELS);
                unpack(band, rgb, from, to);
                strips[strip] = Deflation.strip(rgb, 3 * from, 3 * (to - from), LEVEL);
            });
            checksum.update(rgb, 0, 3 * count);
            for (byte[] strip : strips) {
                out.write(strip);
            }
        }
        out.writeShort(Deflation.EMPTY_LAST_BLOCK);
        out.writeInt((int) checksum.getValue());
    }

    private static void unpack(int[] pixels, byte[] rgb, int from, int to) {
        for (int i = from; i < to; i++) {
            rgb[3 * i] = (byte) (pixels[i] >> 16);
            rgb[3 * i + 1] = (byte) (pixels[i] >> 8);
            rgb[3 * i + 2] = (byte) pixels[i];
        }
    }
}
