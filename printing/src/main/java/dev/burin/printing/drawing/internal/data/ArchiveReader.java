package dev.burin.printing.drawing.internal.data;

import dev.burin.geometry.internal.check.Require;
import dev.burin.io.internal.Diagnostics;
import dev.burin.scene.KeyPath;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what an {@link ArchiveWriter} wrote. Damage is an {@link IllegalArgumentException}. */
public final class ArchiveReader {
    private final ByteBuffer buffer;
    private final List<KeyPath> paths;
    private final Map<Integer, Object> identities;

    public ArchiveReader(byte[] bytes, List<KeyPath> paths) {
        this(ByteBuffer.wrap(bytes), paths, new HashMap<>());
    }

    private ArchiveReader(ByteBuffer buffer, List<KeyPath> paths, Map<Integer, Object> identities) {
        this.buffer = buffer;
        this.paths = paths;
        this.identities = identities;
    }

    /** Returns the error for a name that this version does not know. */
    public static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException(
                Diagnostics.quote(name) + " is not known, and may come from a later version of Burin");
    }

    public int integer() {
        return having(Integer.BYTES).getInt();
    }

    /** Reads how many things follow, each of which takes at least a byte. */
    int count() {
        int count = integer();
        having(count);
        return count;
    }

    double number() {
        return having(Double.BYTES).getDouble();
    }

    public String text() {
        return StandardCharsets.UTF_8.decode(block().buffer).toString();
    }

    KeyPath path() {
        return paths.get(Require.index(integer(), paths.size(), "the number of a key path"));
    }

    /** Returns the same new object wherever the writer was given the same one. */
    public <T> T identity(Class<T> type, Supplier<T> factory) {
        return type.cast(identities.computeIfAbsent(integer(), first -> factory.get()));
    }

    ArchiveReader block() {
        int length = count();
        ByteBuffer content = buffer.slice(buffer.position(), length);
        buffer.position(buffer.position() + length);
        return new ArchiveReader(content, paths, identities);
    }

    private ByteBuffer having(int bytes) {
        Require.that(bytes >= 0 && bytes <= buffer.remaining(), "its data is cut short");
        return buffer;
    }
}
