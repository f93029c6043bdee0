package dev.burin.io.internal.step.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the types that a file uses. A type is one name, or for a complex entity the names of its parts. */
final class EntityTypes {
    private static final int RECENT = 1 << 10;

    final List<List<String>> names = new ArrayList<>();
    private final Map<List<String>, Integer> numbers = new HashMap<>();
    // Spares making a string for every entity.
    private final byte[][] recentNames = new byte[RECENT][0];
    private final int[] recentNumbers = new int[RECENT];

    int simple(byte[] text, int from, int to) {
        int length = to - from;
        int slot = (length * 131 + text[from] * 31 + text[to - 1] * 7 + text[from + length / 2]) & (RECENT - 1);
        if (!Arrays.equals(recentNames[slot], 0, recentNames[slot].length, text, from, to)) {
            recentNames[slot] = Arrays.copyOfRange(text, from, to);
            recentNumbers[slot] = complex(List.of(new String(text, from, length, ISO_8859_1).intern()));
        }
        return recentNumbers[slot];
    }

    int complex(Collection<String> parts) {
        return numbers.computeIfAbsent(parts.isEmpty() ? List.of("") : List.copyOf(parts), type -> {
            names.add(type);
            return names.size() - 1;
        });
    }
}
