package dev.burin.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Everything above a segment, through owners and includes, with how many paths lead down from each. */
final class Ancestry {
    /** One segment at or above the start. */
    static final class Entry {
        final Segment segment;
        long paths;
        // The length of the longest of those paths.
        int distance;
        private int unvisitedBelow;

        Entry(Segment segment) {
            this.segment = segment;
        }
    }

    private Ancestry() {}

    /** Returns the segment and its ancestors, each once and after all that lies between it and the start. */
    static List<Entry> of(Segment start) {
        List<Entry> chain = new ArrayList<>();
        for (Segment at = start; at != null; at = at.owner) {
            if (!at.includers.isEmpty()) {
                return ofGraph(start);
            }
            var entry = new Entry(at);
            entry.paths = 1;
            entry.distance = chain.size();
            chain.add(entry);
        }
        return chain;
    }

    /** Returns the owner and each includer's owner. */
    private static List<Segment> parents(Segment segment) {
        List<Segment> parents = new ArrayList<>();
        if (segment.owner != null) {
            parents.add(segment.owner);
        }
        for (Include include : segment.includers) {
            parents.add(Objects.requireNonNull(include.owner));
        }
        return parents;
    }

    private static List<Entry> ofGraph(Segment start) {
        var first = new Entry(start);
        Map<Segment, Entry> entries = new HashMap<>(Map.of(start, first));
        Deque<Segment> unexplored = new ArrayDeque<>(List.of(start));
        while (!unexplored.isEmpty()) {
            for (Segment parent : parents(unexplored.pop())) {
                if (entries.computeIfAbsent(parent, Entry::new).unvisitedBelow++ == 0) {
                    unexplored.push(parent);
                }
            }
        }
        first.paths = 1;
        List<Entry> ordered = new ArrayList<>(List.of(first));
        for (int i = 0; i < ordered.size(); i++) {
            Entry below = ordered.get(i);
            for (Segment parent : parents(below.segment)) {
                Entry above = Objects.requireNonNull(entries.get(parent));
                above.paths += below.paths;
                above.distance = Math.max(above.distance, below.distance + 1);
                if (--above.unvisitedBelow == 0) {
                    ordered.add(above);
                }
            }
        }
        return ordered;
    }
}
