package dev.burin.image.internal;

import dev.burin.task.TaskContext;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Writes the zlib stream that PNG, PDF and native files take. Each write is deflated at once, in slices on every core,
 * so writes should be large. The bytes are the same on any number of cores. Not thread-safe.
 */
public final class ZlibStream extends OutputStream {
    private static final int SLICE_BYTES = 3 << 16;
    private static final short HEADER = 0x785E;
    private static final short EMPTY_LAST_BLOCK = 0x0300;

    private final DataOutputStream out;
    private final int level;
    private final TaskContext context;
    private final Adler32 checksum = new Adler32();
    private boolean closed;

    /** Begins a stream at one of {@link Deflater}'s levels. */
    public ZlibStream(OutputStream out, int level, TaskContext context) throws IOException {
        this.out = new DataOutputStream(out);
        this.level = level;
        this.context = context;
        this.out.writeShort(HEADER);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] plain, int offset, int length) throws IOException {
        var slices = new byte[(int) ((length + SLICE_BYTES - 1L) / SLICE_BYTES)][];
        context.forEach(slices.length, slice -> {
            if (slice == 0) {
                checksum.update(plain, offset, length);
            }
            int start = slice * SLICE_BYTES;
            slices[slice] = deflate(plain, offset + start, Math.min(SLICE_BYTES, length - start));
        });
        for (byte[] slice : slices) {
            out.write(slice);
        }
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (out) {
                out.writeShort(EMPTY_LAST_BLOCK);
                out.writeInt((int) checksum.getValue());
            }
        }
    }

    // Flushing ends the blocks on a whole byte without ending the stream, so that slices join.
    private byte[] deflate(byte[] plain, int offset, int length) {
        var deflater = new Deflater(level, true);
        try {
            deflater.setInput(plain, offset, length);
            var result = new byte[length / 8 + 64];
            int size = 0;
            while ((size += deflater.deflate(result, size, result.length - size, Deflater.SYNC_FLUSH))
                    == result.length) {
                result = Arrays.copyOf(result, 2 * size);
            }
            return Arrays.copyOf(result, size);
        } finally {
            deflater.end();
        }
    }
}
