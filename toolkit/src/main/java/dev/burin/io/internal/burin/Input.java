package dev.burin.io.internal.burin;

import dev.burin.geometry.internal.check.Require;
import dev.burin.io.internal.Diagnostics;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * Decodes what {@link Output} encodes. A count is held to the bytes that are left before anything is allocated, and
 * bad data throws {@link IllegalArgumentException}. Not thread-safe.
 */
final class Input {
    private final byte[] bytes;
    private final int end;
    private final int version;
    private final TaskContext context;
    private int at;

    Input(byte[] bytes, int version, TaskContext context) {
        this(bytes, 0, bytes.length, version, context);
    }

    private Input(byte[] bytes, int at, int end, int version, TaskContext context) {
        this.bytes = bytes;
        this.at = at;
        this.end = end;
        this.version = version;
        this.context = context;
    }

    /** Returns the version of the format that the file is in. */
    int version() {
        return version;
    }

    boolean hasMore() {
        return at < end;
    }

    int count() {
        int value = unsigned();
        Require.that(value >= 0, "a count is too large");
        return value;
    }

    /** Reads the number of one of some things. */
    <T> T choice(List<T> things) {
        return things.get(Require.index(count(), things.size(), "a reference"));
    }

    int signed() {
        int value = unsigned();
        return (value >>> 1) ^ -(value & 1);
    }

    boolean flag() {
        return count() != 0;
    }

    double number() {
        need(Double.BYTES);
        at += Double.BYTES;
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getDouble(at - Double.BYTES);
    }

    double[] numbers() {
        var values = new double[length()];
        Arrays.setAll(values, i -> number());
        return values;
    }

    Vector3d point() {
        return new Vector3d(number(), number(), number());
    }

    Color color() {
        return new Color(signed(), true);
    }

    byte[] bytes() {
        int length = length();
        at += length;
        return Arrays.copyOfRange(bytes, at - length, at);
    }

    String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    <E extends Enum<E>> E constant(Class<E> type) {
        String name = text();
        return Stream.of(type.getEnumConstants())
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        Diagnostics.quote(name) + " is not a known " + type.getSimpleName()));
    }

    int[] ints(int stride) {
        var values = new int[length()];
        for (int i = 0; i < values.length; i++) {
            if ((i & 0xFFFF) == 0) {
                context.checkCancelled();
            }
            values[i] = signed() + (stride > 0 && i >= stride ? values[i - stride] : 0);
        }
        return values;
    }

    float[] floats(int stride) {
        int[] bits = ints(stride);
        var values = new float[bits.length];
        for (int i = 0; i < bits.length; i++) {
            values[i] = Float.intBitsToFloat(bits[i]);
        }
        return values;
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        each(() -> items.add(reader.get()));
        return items;
    }

    /** Reads a list without keeping it. */
    void each(Runnable reader) {
        for (int left = length(); left > 0; left--) {
            context.checkCancelled();
            reader.run();
        }
    }

    <T> Optional<T> optional(Supplier<T> reader) {
        return flag() ? Optional.of(reader.get()) : Optional.empty();
    }

    Input block() {
        int length = length();
        at += length;
        return new Input(bytes, at - length, at, version, context);
    }

    private int length() {
        int length = count();
        need(length);
        return length;
    }

    private int unsigned() {
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            need(1);
            byte next = bytes[at++];
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new IllegalArgumentException("a number is too long");
    }

    private void need(int count) {
        Require.that(count <= end - at, "its data ends too soon");
    }
}
