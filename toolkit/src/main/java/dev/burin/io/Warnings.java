package dev.burin.io;

import dev.burin.io.internal.Wording;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Distinct warnings in the order that they came, up to a number that a person would read. Thread-safe. */
final class Warnings {
    private static final int MOST = 50;

    private final Set<String> kept = new LinkedHashSet<>();

    synchronized void add(String warning) {
        if (kept.size() <= MOST) {
            kept.add(kept.size() < MOST ? Wording.oneLine(warning) : "further warnings are left out");
        }
    }

    synchronized List<String> toList() {
        return List.copyOf(kept);
    }
}
