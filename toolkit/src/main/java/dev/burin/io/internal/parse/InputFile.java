package dev.burin.io.internal.parse;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** An open file that any thread can read at any offset. */
public final class InputFile implements Closeable {
    // The JDK reads through a direct buffer as large as the request, and keeps it for the thread's life.
    private static final int MAX_READ_BYTES = 1 << 18;

    private final FileChannel channel;
    private final long length;

    InputFile(FileChannel channel) throws IOException {
        this.channel = channel;
        length = channel.size();
    }

    public static InputFile open(Path file) throws IOException {
        return new InputFile(FileChannel.open(file));
    }

    public long length() {
        return length;
    }

    /** Fills the start of an array. */
    public void read(long offset, byte[] bytes, int count) throws IOException {
        int done = 0;
        while (done < count) {
            int got = channel.read(ByteBuffer.wrap(bytes, done, Math.min(MAX_READ_BYTES, count - done)), offset + done);
            if (got < 0) {
                throw new EOFException("the file shrank while it was being read");
            }
            done += got;
        }
    }

    /** Returns so many bytes, or as many as there are, in little-endian order. */
    public ByteBuffer read(long offset, int count) throws IOException {
        var bytes = new byte[(int) Math.max(0, Math.min(count, length - offset))];
        read(offset, bytes, bytes.length);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
