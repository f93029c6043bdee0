package dev.burin.printing.device.emf;

import dev.burin.printing.device.Spool;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The records of a metafile. Its header states their number and length, so they wait in a temporary file until the
 * last is written.
 */
final class EmfRecords implements Closeable {
    /** The logical unit is a hundredth of a millimetre, as the header's own is. */
    static final double UNITS_PER_POINT = 2540 / 72.0;

    private static final int HEADER = 1;
    private static final int END_OF_FILE = 14;
    private static final int SIGNATURE = 0x464D4520;
    private static final int HEADER_BYTES = 108;
    private static final long MAX_BYTES = Integer.MAX_VALUE;

    private final FileChannel spool = Spool.open();
    private final OutputStream out = new BufferedOutputStream(Channels.newOutputStream(spool), 1 << 16);
    private long bytes;
    private int count;

    EmfRecords() throws IOException {}

    static int units(double points) {
        return (int) Math.round(points * UNITS_PER_POINT);
    }

    /** Fails if so many more bytes would make the file too large. */
    void requireRoom(long more) throws IOException {
        if (bytes + more > MAX_BYTES) {
            throw new IOException("an EMF file cannot exceed 2 GB; lower the resolution, or write a PDF");
        }
    }

    void add(int type, int... fields) throws IOException {
        begin(type, 0, fields);
    }

    /** Writes a record's fields. The caller then {@link #append}s so many more bytes, which are a multiple of 4. */
    void begin(int type, int moreBytes, int... fields) throws IOException {
        int size = 8 + 4 * fields.length + moreBytes;
        requireRoom(size);
        bytes += size;
        count++;
        out.write(littleEndian(type, size));
        out.write(littleEndian(fields));
    }

    void append(byte[] data) throws IOException {
        out.write(data);
    }

    /** Writes the whole file, for a page of a size in logical units that uses so many object handles. */
    void writeTo(OutputStream file, int width, int height, int handles, String title) throws IOException {
        add(END_OF_FILE, 0, 16, 20);
        out.flush();
        String description = "Burin\0" + title.replace('\0', ' ') + "\0\0";
        byte[] text = wide(description);
        int size = HEADER_BYTES + text.length;
        file.write(littleEndian(HEADER, size, 0, 0, width - 1, height - 1, 0, 0, width, height, SIGNATURE, 0x10000));
        file.write(littleEndian((int) (bytes + size), count + 1, handles + 1, description.length(), HEADER_BYTES, 0));
        // The reference device, in pixels, millimetres and micrometres: one pixel for each logical unit.
        file.write(littleEndian(30_000, 30_000, 300, 300, 0, 0, 0, 300_000, 300_000));
        file.write(text);
        Channels.newInputStream(spool.position(0)).transferTo(file);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    /** Returns text as UTF-16, padded to a multiple of 4 bytes. */
    static byte[] wide(String text) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.UTF_16LE), (2 * text.length() + 3) & ~3);
    }

    static byte[] littleEndian(int... values) {
        ByteBuffer buffer = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asIntBuffer().put(values);
        return buffer.array();
    }
}
