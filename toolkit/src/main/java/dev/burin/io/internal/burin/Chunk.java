package dev.burin.io.internal.burin;

import dev.burin.image.internal.ZlibStream;
import dev.burin.io.ImportException;
import dev.burin.io.ImportJob;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.parse.InputFile;
import dev.burin.task.TaskContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** One named, deflated and checksummed piece of a file, as its header places it. */
record Chunk(String name, long offset, int storedBytes, int plainBytes, int checksum) {
    static final long MAGIC = 0x0A0D4E4952554289L;
    static final int VERSION = 2;
    static final int FILE_HEADER_BYTES = 16;

    static final String IMAGE = "burin.image";
    static final String SHAPES = "burin.shapes";
    static final String SCENE = "burin.scene";
    static final String END = "burin.end";
    static final Set<String> KNOWN = Set.of(IMAGE, SHAPES, SCENE, END);

    private static final int HEADER_BYTES = 16;
    private static final int MAX_NAME_BYTES = 1 << 16;
    private static final int MAX_DEFLATE_RATIO = 1032;
    private static final int STEP_BYTES = 1 << 18;

    /** Returns the magic number, the version, and its complement, which tells a newer file from a damaged one. */
    static byte[] fileHeader() {
        var bytes = new byte[FILE_HEADER_BYTES];
        littleEndian(bytes).putLong(MAGIC).putInt(VERSION).putInt(~VERSION);
        return bytes;
    }

    /** Returns a whole chunk as it is stored. */
    static byte[] encode(String name, byte[] plain, TaskContext context) throws IOException {
        var stored = new ByteArrayOutputStream();
        try (var out = new ZlibStream(stored, 3, context)) {
            out.write(plain);
        }
        byte[] label = name.getBytes(StandardCharsets.UTF_8);
        if (label.length > MAX_NAME_BYTES) {
            throw new IOException("the name of the attachment " + Diagnostics.quote(name) + " is too long");
        }
        var bytes = new byte[HEADER_BYTES + label.length + stored.size()];
        ByteBuffer chunk = littleEndian(bytes);
        chunk.putInt(0).putInt(label.length).putInt(stored.size()).putInt(plain.length);
        chunk.put(label).put(stored.toByteArray());
        chunk.putInt(0, checksum(bytes));
        return bytes;
    }

    /** Reads the header of the chunk at an offset. */
    static Chunk at(long offset, InputFile file, ImportJob job) throws IOException {
        ByteBuffer header = file.read(offset, HEADER_BYTES);
        long room = Math.min(Integer.MAX_VALUE - 64, file.length() - offset) - HEADER_BYTES;
        if (room < 0 || Integer.toUnsignedLong(header.getInt(4)) + Integer.toUnsignedLong(header.getInt(8)) > room) {
            throw job.malformed("the file is damaged or cut short: it ends at byte " + file.length()
                    + ", in the chunk at byte " + offset);
        }
        int nameBytes = header.getInt(4);
        int stored = header.getInt(8);
        int plain = header.getInt(12);
        if (nameBytes > MAX_NAME_BYTES || plain < 0 || plain > (long) MAX_DEFLATE_RATIO * stored) {
            throw damage(offset, "its header is wrong", job);
        }
        String name = StandardCharsets.UTF_8
                .decode(file.read(offset + HEADER_BYTES, nameBytes))
                .toString();
        return new Chunk(name, offset, HEADER_BYTES + nameBytes + stored, plain, header.getInt(0));
    }

    long end() {
        return offset + storedBytes;
    }

    /** Checks and inflates the chunk. */
    byte[] read(InputFile file, ImportJob job) throws IOException {
        var stored = new byte[storedBytes];
        file.read(offset, stored, storedBytes);
        if (checksum(stored) != checksum) {
            throw damage(offset, "its checksum is wrong", job);
        }
        int start = HEADER_BYTES + littleEndian(stored).getInt(4);
        var plain = new byte[plainBytes];
        var inflater = new Inflater();
        try {
            inflater.setInput(stored, start, storedBytes - start);
            int done = 0;
            while (done < plainBytes) {
                job.context().checkCancelled();
                int count = inflater.inflate(plain, done, Math.min(STEP_BYTES, plainBytes - done));
                if (count == 0) {
                    throw damage(offset, "it unpacks to less than its header says", job);
                }
                done += count;
            }
            return plain;
        } catch (DataFormatException wrong) {
            throw damage(offset, Diagnostics.causeOf(wrong), job);
        } finally {
            inflater.end();
        }
    }

    static ImportException damage(long offset, String reason, ImportJob job) {
        return job.malformed("the chunk at byte " + offset + " is damaged: " + reason);
    }

    private static int checksum(byte[] chunk) {
        var crc = new CRC32();
        crc.update(chunk, Integer.BYTES, chunk.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
