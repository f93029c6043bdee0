package dev.burin.io.internal.burin;

import dev.burin.geometry.internal.collect.IntList;
import java.awt.Color;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Vector3dc;

/** Encodes values into a growing array. {@link Input} is its mirror. Not thread-safe. */
final class Output {
    private byte[] bytes = new byte[64];
    private int size;

    /** Writes a number that is not negative, seven bits to a byte, lowest first. */
    Output count(long value) {
        reserve(10);
        long rest = value;
        while (rest >= 0x80) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    Output signed(int value) {
        return count(Integer.toUnsignedLong((value << 1) ^ (value >> 31)));
    }

    Output flag(boolean value) {
        return count(value ? 1 : 0);
    }

    Output number(double value) {
        reserve(Double.BYTES);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putDouble(size, value);
        size += Double.BYTES;
        return this;
    }

    Output numbers(double[] values) {
        count(values.length);
        Arrays.stream(values).forEach(this::number);
        return this;
    }

    Output point(Vector3dc point) {
        return number(point.x()).number(point.y()).number(point.z());
    }

    Output color(Color color) {
        return signed(color.getRGB());
    }

    Output bytes(byte[] values) {
        count(values.length).reserve(values.length);
        System.arraycopy(values, 0, bytes, size, values.length);
        size += values.length;
        return this;
    }

    Output text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a constant by its name, so that the order of the enum may change. */
    Output constant(Enum<?> constant) {
        return text(constant.name());
    }

    /** Writes each value less the one {@code stride} places before it, or as it is if the stride is 0. */
    Output ints(int[] values, int stride) {
        count(values.length);
        for (int i = 0; i < values.length; i++) {
            signed(stride > 0 && i >= stride ? values[i] - values[i - stride] : values[i]);
        }
        return this;
    }

    Output floats(float[] values, int stride) {
        var bits = new int[values.length];
        Arrays.setAll(bits, i -> Float.floatToRawIntBits(values[i]));
        return ints(bits, stride);
    }

    <T> Output list(Collection<? extends T> items, Consumer<T> writer) {
        count(items.size());
        items.forEach(writer);
        return this;
    }

    <T> Output map(Map<String, T> map, Consumer<T> writer) {
        count(map.size());
        map.forEach((name, value) -> {
            text(name);
            writer.accept(value);
        });
        return this;
    }

    <T> Output optional(Optional<T> value, Consumer<T> writer) {
        flag(value.isPresent());
        value.ifPresent(writer);
        return this;
    }

    /** Writes values behind their length, so that a reader can skip them all, or those added since its time. */
    Output block(Consumer<Output> writer) {
        var inner = new Output();
        writer.accept(inner);
        return bytes(inner.toArray());
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int extra) {
        if (extra > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, IntList.grown(size, extra));
        }
    }
}
