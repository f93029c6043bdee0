package dev.burin.image.internal;

import dev.burin.task.TaskContext;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes PNG band by band. */
final class PngWriter {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte RGB = 2;
    private static final byte RGBA = 6;

    private PngWriter() {}

    static void write(PixelRows picture, OutputStream stream, TaskContext context) throws IOException {
        var out = new DataOutputStream(stream);
        out.writeLong(SIGNATURE);
        var header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
        header.put((byte) 8).put(picture.opaque() ? RGB : RGBA);
        chunk(out, "IHDR", header.array());
        var data = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                chunk(out, "IDAT", Arrays.copyOfRange(bytes, offset, offset + length));
            }
        };
        DeflatedRows.write(picture, Deflater.DEFAULT_COMPRESSION, new BufferedOutputStream(data), context);
        chunk(out, "IEND", new byte[0]);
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
