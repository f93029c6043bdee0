package dev.burin.io.internal.step.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.io.internal.Diagnostics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The values within a pair of brackets: an entity's attributes, or a list. They are found on first use. */
public class Values {
    final StepFile file;
    final int id;
    final int open;
    private final int skipped;
    // Where each value starts, and then where one more would. Threads that race for it find the same.
    private volatile int @Nullable [] starts;

    Values(StepFile file, int id, int open, int skipped) {
        this.file = file;
        this.id = id;
        this.open = open;
        this.skipped = skipped;
    }

    public final int size() {
        return Math.max(0, starts().length - 1 - skipped);
    }

    /** Tells whether a value is there, and is neither left out nor derived. */
    public final boolean isSet(int index) {
        return index < size() && first(index) != '$' && first(index) != '*';
    }

    public final boolean isReference(int index) {
        return index < size() && first(index) == '#';
    }

    public final boolean isList(int index) {
        return index < size() && first(index) == '(';
    }

    /** Returns the number that a reference names, without following it. */
    public final int reference(int index) {
        byte[] text = file.text;
        int at = start(index);
        long number = 0;
        int digit = at + 1;
        while (text[at] == '#' && text[digit] >= '0' && text[digit] <= '9' && number <= Integer.MAX_VALUE) {
            number = 10 * number + (text[digit++] - '0');
        }
        if (digit != end(index) || digit == at + 1 || number > Integer.MAX_VALUE) {
            throw notA("reference", index);
        }
        return (int) number;
    }

    public final Entity entity(int index) {
        return file.entity(reference(index), id);
    }

    /** Returns a list, or the one value within a typed value such as {@code LENGTH_MEASURE(2.)}. */
    public final Values list(int index) {
        int at = start(index);
        while ((file.text[at] >= 'A' && file.text[at] <= 'Z') || file.text[at] == '_' || file.text[at] == '2') {
            at++;
        }
        if (file.text[at] != '(') {
            throw notA("list", index);
        }
        return new Values(file, id, at, 0);
    }

    /** Returns the entities that a list refers to, passing over any other values. One left out is empty. */
    public final List<Entity> entities(int index) {
        if (!isSet(index)) {
            return List.of();
        }
        Values list = list(index);
        List<Entity> entities = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); i++) {
            if (list.isReference(i)) {
                entities.add(list.entity(i));
            }
        }
        return entities;
    }

    /** Returns a finite number, typed or not. */
    public final double real(int index) {
        if (first(index) >= 'A' && file.text[end(index) - 1] == ')') {
            return list(index).plainReal(0);
        }
        return plainReal(index);
    }

    private double plainReal(int index) {
        try {
            double value = JavaDoubleParser.parseDouble(file.text, start(index), end(index) - start(index));
            if (Double.isFinite(value)) {
                return value;
            }
            throw notA("finite number", index);
        } catch (NumberFormatException malformed) {
            throw notA("number", index);
        }
    }

    public final int integer(int index) {
        double value = real(index);
        if (value != Math.rint(value)) {
            throw notA("whole number", index);
        }
        return (int) value;
    }

    public final double[] reals(int index) {
        Values list = list(index);
        var reals = new double[list.size()];
        for (int i = 0; i < reals.length; i++) {
            reals[i] = list.real(i);
        }
        return reals;
    }

    public final int[] integers(int index) {
        Values list = list(index);
        var integers = new int[list.size()];
        for (int i = 0; i < integers.length; i++) {
            integers[i] = list.integer(i);
        }
        return integers;
    }

    /** Returns a list of two or three numbers. A missing Z is 0. */
    public final Vector3d vector(int index) {
        Values list = list(index);
        return new Vector3d(list.real(0), list.real(1), list.size() > 2 ? list.real(2) : 0);
    }

    /** Tells whether a logical value is anything but false. */
    public final boolean flag(int index) {
        return file.text[start(index) + 1] != 'F';
    }

    /** Returns a value as it is written, such as {@code .MILLI.} or {@code BOX_HEIGHT(3.)}. */
    public final String source(int index) {
        return new String(file.text, start(index), end(index) - start(index), ISO_8859_1);
    }

    /** Returns a string, typed or not, without the spaces around it. Anything else gives an empty one. */
    public final String text(int index) {
        if (!isSet(index) || first(index) == '(') {
            return "";
        }
        int from = start(index);
        int to = end(index);
        while (from < to && file.text[from] != '\'') {
            from++;
        }
        while (to > from && file.text[to - 1] != '\'') {
            to--;
        }
        return to - from < 2
                ? ""
                : StepStrings.decode(file.text, from + 1, to - 1).strip();
    }

    private byte first(int index) {
        return file.text[start(index)];
    }

    private int start(int index) {
        int[] known = starts();
        if (index + skipped >= known.length - 1) {
            throw new IllegalArgumentException("#" + id + " has too few values");
        }
        return known[index + skipped];
    }

    private int end(int index) {
        return starts()[index + skipped + 1] - 1;
    }

    private int[] starts() {
        int[] known = starts;
        if (known == null) {
            byte[] text = file.text;
            var found = new IntList(6);
            int at = open + 1;
            found.add(at);
            for (boolean more = text[at] != ')'; more; more = text[at - 1] == ',') {
                at = endOfValue(text, at) + 1;
                found.add(at);
            }
            known = found.toArray();
            starts = known;
        }
        return known;
    }

    /** Returns the offset of the comma, bracket or semicolon after the value that starts at another. */
    private static int endOfValue(byte[] text, int start) {
        int depth = 0;
        for (int at = start; ; at++) {
            byte letter = text[at];
            if (letter > ',' && letter != ';') {
                continue;
            }
            if (letter == '\'') {
                do {
                    at++;
                } while (text[at] != '\'');
            } else if (letter == '(') {
                depth++;
            } else if (letter == ';' || (letter == ')' && depth-- == 0) || (letter == ',' && depth == 0)) {
                return at;
            }
        }
    }

    /** Returns the name of each part of a complex entity, with the offset of its opening bracket. */
    static Map<String, Integer> partsOf(byte[] text, int open) {
        Map<String, Integer> parts = new LinkedHashMap<>();
        int name = open + 1;
        for (int at = name; text[open] == '(' && text[at] != ')' && text[at] != ';' && text[at] != '\''; at++) {
            if (text[at] == '(') {
                parts.put(new String(text, name, at - name, ISO_8859_1), at);
                do {
                    at = endOfValue(text, at + 1);
                } while (text[at] == ',');
                name = at + 1;
                if (text[at] == ';') {
                    break;
                }
            }
        }
        return parts;
    }

    private IllegalArgumentException notA(String kind, int index) {
        return new IllegalArgumentException(
                "#" + id + " has " + Diagnostics.quote(source(index)) + " in place of a " + kind);
    }
}
