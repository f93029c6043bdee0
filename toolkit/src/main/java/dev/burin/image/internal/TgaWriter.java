package dev.burin.image.internal;

import dev.burin.task.TaskContext;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes run-length TGA with its origin at the top left, band by band. */
final class TgaWriter {
    private static final byte RUN_LENGTH_TRUE_COLOR = 10;
    private static final int TOP_ORIGIN = 0x20;
    private static final int MAX_PACKET = 128;

    private TgaWriter() {}

    static void write(PixelRows picture, OutputStream out, TaskContext context) throws IOException {
        int width = picture.width();
        int pixelBytes = picture.opaque() ? 3 : 4;
        var header = ByteBuffer.allocate(18).order(ByteOrder.LITTLE_ENDIAN).put(2, RUN_LENGTH_TRUE_COLOR);
        header.putShort(12, (short) width).putShort(14, (short) picture.height());
        header.put(16, (byte) (8 * pixelBytes)).put(17, (byte) (TOP_ORIGIN | (picture.opaque() ? 0 : 8)));
        out.write(header.array());
        var packets = new byte[width * (pixelBytes + 1)];
        PixelRows.BandConsumer writer = (top, rows, band) -> {
            for (int row = 0; row < rows; row++) {
                out.write(packets, 0, pack(band, row * width, (row + 1) * width, pixelBytes, packets));
            }
        };
        picture.forEachBand(writer, context);
    }

    /** Packs one row, and returns the number of bytes. */
    private static int pack(int[] pixels, int from, int to, int pixelBytes, byte[] packets) {
        int size = 0;
        int start = from;
        while (start < to) {
            boolean run = start + 1 < to && pixels[start + 1] == pixels[start];
            int end = start + 1;
            while (end < Math.min(to, start + MAX_PACKET)
                    && (run ? pixels[end] == pixels[start] : end + 1 == to || pixels[end] != pixels[end + 1])) {
                end++;
            }
            packets[size++] = (byte) ((run ? 0x80 : 0) | (end - start - 1));
            for (int i = run ? end - 1 : start; i < end; i++) {
                for (int channel = 0; channel < pixelBytes; channel++) {
                    packets[size++] = (byte) (pixels[i] >> (8 * channel));
                }
            }
            start = end;
        }
        return size;
    }
}
