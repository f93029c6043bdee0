package dev.burin.scene;

import dev.burin.scene.internal.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A segment's keys in order, with children found by name. Adding and removing take constant time. */
final class Members implements Iterable<Key> {
    private static final int MAX_WITHOUT_INDEX = 16;

    private @Nullable Key first;
    private @Nullable Key last;
    private int size;
    private long nextSlot;
    private @Nullable Map<String, Segment> firstByName;
    private boolean namesRepeat;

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
        if (firstByName != null) {
            index(firstByName, key);
        }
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
        if (firstByName != null
                && key instanceof Segment child
                && firstByName.remove(child.name, child)
                && namesRepeat) {
            forgetNames();
        }
    }

    void forgetNames() {
        firstByName = null;
        namesRepeat = false;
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
        if (firstByName == null) {
            Map<String, Segment> names = new HashMap<>();
            forEach(key -> index(names, key));
            firstByName = names;
        }
        return firstByName.get(name);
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

    private void index(Map<String, Segment> names, Key key) {
        if (key instanceof Segment child) {
            namesRepeat |= names.putIfAbsent(child.name, child) != null;
        }
    }
}
