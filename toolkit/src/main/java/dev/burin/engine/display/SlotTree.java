package dev.burin.engine.display;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one instance of a segment draws, by its members' slot numbers. It is a persistent radix tree: a change copies
 * one short path, and shares the rest with the lists that snapshots still hold. Immutable once built.
 */
final class SlotTree implements DisplayNode {
    static final SlotTree EMPTY = new SlotTree(0, new DisplayNode[0]);

    private static final int BITS = 5;
    private static final int MASK = (1 << BITS) - 1;

    // The bits below this are resolved by the children, which are then SlotTree too.
    private final int shift;
    private @Nullable DisplayNode[] children;

    private SlotTree(int shift, @Nullable DisplayNode[] children) {
        this.shift = shift;
        this.children = children;
    }

    @Nullable
    DisplayNode get(long slot) {
        long index = slot >>> shift;
        DisplayNode child = index < children.length ? children[(int) index] : null;
        return shift > 0 && child instanceof SlotTree lower ? lower.get(below(slot)) : child;
    }

    /** Returns a tree with one slot changed, or emptied if the entry is null. */
    SlotTree with(long slot, @Nullable DisplayNode entry) {
        return put(slot, entry, true);
    }

    /** As {@link #with}, but reuses this tree, which nothing else may have seen yet. */
    SlotTree fill(long slot, DisplayNode entry) {
        return put(slot, entry, children.length == 0);
    }

    private SlotTree put(long slot, @Nullable DisplayNode entry, boolean copy) {
        if (slot >>> shift > MASK) {
            return new SlotTree(shift + BITS, new DisplayNode[] {this}).put(slot, entry, copy);
        }
        int index = (int) (slot >>> shift);
        @Nullable
        DisplayNode[] changed = copy || index >= children.length
                ? Arrays.copyOf(children, Math.max(children.length, index + 1))
                : children;
        if (shift == 0) {
            changed[index] = entry;
        } else {
            SlotTree lower =
                    changed[index] instanceof SlotTree slots ? slots : new SlotTree(shift - BITS, EMPTY.children);
            lower = lower.put(below(slot), entry, copy);
            changed[index] = entry == null && Arrays.stream(lower.children).allMatch(Objects::isNull) ? null : lower;
        }
        if (copy) {
            return new SlotTree(shift, changed);
        }
        children = changed;
        return this;
    }

    @Override
    public SlotTree recognized() {
        @Nullable DisplayNode[] changed = children.clone();
        Arrays.setAll(changed, index -> {
            DisplayNode child = children[index];
            return child == null ? null : child.recognized();
        });
        return Arrays.equals(changed, children) ? this : new SlotTree(shift, changed);
    }

    private long below(long slot) {
        return slot & ((1L << shift) - 1);
    }

    @Override
    public void collect(List<DisplayItem> items) {
        for (DisplayNode child : children) {
            if (child != null) {
                child.collect(items);
            }
        }
    }
}
