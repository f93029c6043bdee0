package dev.burin.printing.drawing.internal.data;

import dev.burin.scene.KeyPath;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes values as bytes. Key paths and identities stand in them as numbers, in the order of their first use. */
public final class ArchiveWriter {
    private final Map<KeyPath, Integer> paths = new LinkedHashMap<>();
    private final Map<Object, Integer> identities = new HashMap<>();
    private ByteBuffer buffer = ByteBuffer.allocate(1024);

    public void integer(int value) {
        reserve(Integer.BYTES).putInt(value);
    }

    void number(double value) {
        reserve(Double.BYTES).putDouble(value);
    }

    public void text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        block(() -> reserve(bytes.length).put(bytes));
    }

    void path(KeyPath path) {
        integer(paths.computeIfAbsent(path, first -> paths.size()));
    }

    public void identity(Object identity) {
        integer(identities.computeIfAbsent(identity, first -> identities.size()));
    }

    /** Writes something after its length, so that a reader can skip it. */
    void block(Runnable content) {
        integer(0);
        int start = buffer.position();
        content.run();
        buffer.putInt(start - Integer.BYTES, buffer.position() - start);
    }

    public byte[] bytes() {
        var bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return bytes;
    }

    /** Returns the paths that the bytes refer to, which must be kept with them. */
    public List<KeyPath> paths() {
        return List.copyOf(paths.keySet());
    }

    private ByteBuffer reserve(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
