package dev.burin.scene;

import dev.burin.scene.internal.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A segment's keys in order, with children found by name. No edit takes time in step with their number. */
final class Members implements Iterable<Key> {
    private static final int MAX_WITHOUT_INDEX = 16;

    static final Comparator<Key> IN_ORDER = Comparator.comparingLong(Nodes::slot);

    private @Nullable Key first;
    private @Nullable Key last;
    private int size;
    private long nextSlot;
    // The children of each name, in order. Made when a name is first sought among many.
    private @Nullable Map<String, NavigableSet<Segment>> byName;

    boolean isEmpty() {
        return size == 0;
    }

    void append(Key key) {
        Nodes.setSlot(key, nextSlot++);
        key.previous = last;
        if (last == null) {
            first = key;
        } else {
            last.next = key;
        }
        last = key;
        size++;
        index(key);
    }

    void remove(Key key) {
        if (key.previous == null) {
            first = key.next;
        } else {
            key.previous.next = key.next;
        }
        if (key.next == null) {
            last = key.previous;
        } else {
            key.next.previous = key.previous;
        }
        key.previous = null;
        key.next = null;
        size--;
        unindex(key);
    }

    void rename(Segment child, String name) {
        unindex(child);
        child.name = name;
        index(child);
    }

    @Nullable
    Segment named(String name) {
        if (size <= MAX_WITHOUT_INDEX) {
            for (Key key : this) {
                if (key instanceof Segment child && child.name.equals(name)) {
                    return child;
                }
            }
            return null;
        }
        if (byName == null) {
            byName = new HashMap<>();
            forEach(this::index);
        }
        NavigableSet<Segment> found = byName.get(name);
        return found == null ? null : found.first();
    }

    <K extends Key> List<K> ofType(Class<K> type) {
        List<K> found = new ArrayList<>(Math.min(size, MAX_WITHOUT_INDEX));
        for (Key key = first; key != null; key = key.next) {
            if (type.isInstance(key)) {
                found.add(type.cast(key));
            }
        }
        return Collections.unmodifiableList(found);
    }

    /** Iterates over a copy, so that the members may change meanwhile. */
    @Override
    public Iterator<Key> iterator() {
        return ofType(Key.class).iterator();
    }

    private void index(Key key) {
        if (byName != null && key instanceof Segment child) {
            byName.computeIfAbsent(child.name, name -> new TreeSet<>(IN_ORDER)).add(child);
        }
    }

    private void unindex(Key key) {
        if (byName != null && key instanceof Segment child) {
            byName.computeIfPresent(child.name, (name, same) -> same.remove(child) && same.isEmpty() ? null : same);
        }
    }
}
