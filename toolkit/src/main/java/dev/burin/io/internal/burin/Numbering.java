package dev.burin.io.internal.burin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers things from 0 in the order that they are first met. Any thread may ask for a number already given. */
final class Numbering<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> things = new ArrayList<>();

    int of(T thing) {
        Integer number = numbers.get(thing);
        if (number == null) {
            number = things.size();
            numbers.put(thing, number);
            things.add(thing);
        }
        return number;
    }

    /** Returns the live list, which grows as things are met. */
    List<T> all() {
        return things;
    }
}
