package dev.burin.io.internal.gltf;

import dev.burin.geometry.internal.Require;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON document, which may be absent. One of the wrong type throws an {@link IllegalArgumentException}
 * that gives its path.
 */
record Json(@Nullable Object value, String path) {
    boolean exists() {
        return value != null;
    }

    Json get(String key) {
        return new Json(
                value == null ? null : as(Map.class, "an object").get(key), path.isEmpty() ? key : path + "." + key);
    }

    Json extension(String name) {
        return get("extensions").get(name);
    }

    Json or(Json other) {
        return exists() ? this : other;
    }

    int size() {
        return value == null ? 0 : as(List.class, "an array").size();
    }

    Json at(int index) {
        return new Json(as(List.class, "an array").get(index), path + "[" + index + "]");
    }

    /** Returns the entry of this array that another value gives the index of. */
    Json at(Json index) {
        if (index.count() >= size()) {
            throw index.wrong("is " + index.count() + ", but there are " + size() + " " + path);
        }
        return at(index.count());
    }

    List<Json> items() {
        return IntStream.range(0, size()).mapToObj(this::at).toList();
    }

    String text(String fallback) {
        return value == null ? fallback : as(String.class, "text");
    }

    boolean isTrue() {
        return value != null && as(Boolean.class, "true or false");
    }

    double number(double fallback) {
        return value == null
                ? fallback
                : Require.finite(as(Number.class, "a number").doubleValue(), path);
    }

    /** Returns a whole number that is not negative, and is 0 if absent. */
    long offset() {
        double number = number(0);
        if (number < 0 || number > 0x1p40 || number != Math.rint(number)) {
            throw wrong("must be a whole number, at least 0");
        }
        return (long) number;
    }

    /** Returns a count or an index, which must be there. */
    int count() {
        if (value == null || offset() > Integer.MAX_VALUE) {
            throw wrong(value == null ? "is missing" : "is too large");
        }
        return (int) offset();
    }

    /** Returns an array of as many numbers as the fallback has. */
    double[] numbers(double... fallback) {
        if (value != null && size() != fallback.length) {
            throw wrong("must have " + fallback.length + " numbers");
        }
        return value == null
                ? fallback
                : items().stream().mapToDouble(item -> item.number(0)).toArray();
    }

    IllegalArgumentException wrong(String complaint) {
        return new IllegalArgumentException(path + " " + complaint);
    }

    private <T> T as(Class<T> type, String description) {
        if (!type.isInstance(value)) {
            throw wrong("must be " + description);
        }
        return type.cast(value);
    }
}
