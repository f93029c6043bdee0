package dev.burin.engine.display;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one instance of a segment draws, by its members' slot numbers. It is a persistent radix tree: a change copies
 * one short path, and shares the rest with the lists that snapshots still hold. Immutable once built.
 */
final class Slots implements Entry {
    static final Slots EMPTY = new Slots(0, new Entry[0]);

    private static final int BITS = 5;
    private static final int MASK = (1 << BITS) - 1;

    // The bits below this are resolved by the children, which are then Slots too.
    private final int shift;
    private @Nullable Entry[] children;

    private Slots(int shift, @Nullable Entry[] children) {
        this.shift = shift;
        this.children = children;
    }

    @Nullable
    Entry get(long slot) {
        long index = slot >>> shift;
        Entry child = index < children.length ? children[(int) index] : null;
        return shift > 0 && child instanceof Slots lower ? lower.get(below(slot)) : child;
    }

    /** Returns a tree with one slot changed, or emptied if the entry is null. */
    Slots with(long slot, @Nullable Entry entry) {
        return put(slot, entry, true);
    }

    /** As {@link #with}, but reuses this tree, which nothing else may have seen yet. */
    Slots fill(long slot, Entry entry) {
        return put(slot, entry, children.length == 0);
    }

    private Slots put(long slot, @Nullable Entry entry, boolean copy) {
        if (slot >>> shift > MASK) {
            return new Slots(shift + BITS, new Entry[] {this}).put(slot, entry, copy);
        }
        int index = (int) (slot >>> shift);
        @Nullable
        Entry[] changed = copy || index >= children.length
                ? Arrays.copyOf(children, Math.max(children.length, index + 1))
                : children;
        if (shift == 0) {
            changed[index] = entry;
        } else {
            Slots lower = changed[index] instanceof Slots slots ? slots : new Slots(shift - BITS, EMPTY.children);
            lower = lower.put(below(slot), entry, copy);
            changed[index] = entry == null && Arrays.stream(lower.children).allMatch(Objects::isNull) ? null : lower;
        }
        if (copy) {
            return new Slots(shift, changed);
        }
        children = changed;
        return this;
    }

    private long below(long slot) {
        return slot & ((1L << shift) - 1);
    }

    @Override
    public void collect(List<DisplayItem> items) {
        for (Entry child : children) {
            if (child != null) {
                child.collect(items);
            }
        }
    }
}
