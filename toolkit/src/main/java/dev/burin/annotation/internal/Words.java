package dev.burin.annotation.internal;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Segment;
import dev.burin.scene.UserData;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One line of a saved record, read from left to right. What is missing or malformed is an illegal argument. */
public final class Words {
    private final Iterator<String> words;

    public Words(String line) {
        words = List.of(line.split(" ", -1)).iterator();
    }

    /** Writes a line. A point takes three words. */
    public static String join(Object... values) {
        return Stream.of(values)
                .map(value ->
                        value instanceof Vector3dc point ? join(point.x(), point.y(), point.z()) : value.toString())
                .collect(Collectors.joining(" "));
    }

    /** Returns a segment's user data of some name, or the empty string. */
    public static String textOf(Segment segment, String name) {
        UserData data = segment.userData().get(name);
        return data == null ? "" : data.text();
    }

    public boolean hasNext() {
        return words.hasNext();
    }

    public String next() {
        Require.that(words.hasNext(), "a record is cut short");
        return words.next();
    }

    public double number() {
        return Require.finite(Double.parseDouble(next()), "a record's number");
    }

    public Vector3dc point() {
        return Require.position(new Vector3d(number(), number(), number()), "a record's point");
    }
}
