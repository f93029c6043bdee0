package dev.burin.image.internal;

import dev.burin.task.TaskContext;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes PNG band by band, deflating the strips of each band on every core. */
final class PngWriter {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int STRIP_PIXELS = 1 << 16;
    private static final byte RGB = 2;
    private static final byte RGBA = 6;
    // Each byte less the one to its left, which turns flat colour and smooth shading into runs.
    private static final byte SUB_FILTER = 1;
    private static final byte[] ZLIB_HEADER = {0x78, (byte) 0x9C};

    private PngWriter() {}

    static void write(PixelRows picture, OutputStream stream, TaskContext context) throws IOException {
        var out = new DataOutputStream(stream);
        out.writeLong(SIGNATURE);
        var header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
        chunk(
                out,
                "IHDR",
                header.put((byte) 8).put(picture.opaque() ? RGB : RGBA).array());
        chunk(out, "IDAT", ZLIB_HEADER);
        var checksum = new Adler32();
        var band = new int[picture.bandRows() * picture.width()];
        int stripRows = Math.max(1, STRIP_PIXELS / picture.width());
        for (int top = 0; top < picture.height(); top += picture.bandRows()) {
            int rows = Math.min(picture.bandRows(), picture.height() - top);
            picture.source().read(top, rows, band);
            var filtered = new byte[(rows + stripRows - 1) / stripRows][];
            var deflated = new byte[filtered.length][];
            context.forEach(filtered.length, strip -> {
                int first = strip * stripRows;
                filtered[strip] = filter(picture, band, first, Math.min(stripRows, rows - first));
                deflated[strip] =
                        Deflation.strip(filtered[strip], 0, filtered[strip].length, Deflater.DEFAULT_COMPRESSION);
            });
            for (int strip = 0; strip < filtered.length; strip++) {
                checksum.update(filtered[strip]);
                chunk(out, "IDAT", deflated[strip]);
            }
            context.report((top + rows) / (double) picture.height());
        }
        chunk(
                out,
                "IDAT",
                ByteBuffer.allocate(6)
                        .putShort(Deflation.EMPTY_LAST_BLOCK)
                        .putInt((int) checksum.getValue())
                        .array());
        chunk(out, "IEND", new byte[0]);
    }

    private static byte[] filter(PixelRows picture, int[] band, int firstRow, int rows) {
        int width = picture.width();
        var bytes = new byte[rows * (1 + width * (picture.opaque() ? 3 : 4))];
        int at = 0;
        for (int row = firstRow; row < firstRow + rows; row++) {
            bytes[at++] = SUB_FILTER;
            int left = 0;
            for (int i = row * width; i < (row + 1) * width; i++) {
                int pixel = band[i];
                bytes[at++] = (byte) ((pixel >> 16) - (left >> 16));
                bytes[at++] = (byte) ((pixel >> 8) - (left >> 8));
                bytes[at++] = (byte) (pixel - left);
                if (!picture.opaque()) {
                    bytes[at++] = (byte) ((pixel >> 24) - (left >> 24));
                }
                left = pixel;
            }
        }
        return bytes;
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        var crc = new CRC32();
        crc.update(type.getBytes(StandardCharsets.US_ASCII));
        crc.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) crc.getValue());
    }
}
