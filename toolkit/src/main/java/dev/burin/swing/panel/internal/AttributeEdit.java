package dev.burin.swing.panel.internal;

import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Changes to segments' attributes, made at once and remembered so that they undo as one. */
final class AttributeEdit {
    private record Setting<T>(
            Segment segment,
            Attribute<T> attribute,
            @Nullable T value,
            boolean locked) {
        void apply() {
            if (segment.isDeleted()) {
                return;
            }
            if (value == null) {
                segment.unset(attribute);
            } else {
                segment.set(attribute, value);
            }
            if (locked) {
                segment.lock(attribute);
            } else {
                segment.unlock(attribute);
            }
        }
    }

    private final Deque<Setting<?>> before = new ArrayDeque<>();
    private final Deque<Setting<?>> after = new ArrayDeque<>();

    /** Sets an attribute and its lock. A null value unsets it. */
    <T> void put(Segment segment, Attribute<T> attribute, @Nullable T value, boolean locked) {
        var old = new Setting<>(segment, attribute, segment.get(attribute).orElse(null), segment.isLocked(attribute));
        var wanted = new Setting<>(segment, attribute, value, locked);
        if (!wanted.equals(old)) {
            wanted.apply();
            before.addFirst(old);
            after.addLast(wanted);
        }
    }

    boolean isEmpty() {
        return after.isEmpty();
    }

    void undo() {
        before.forEach(Setting::apply);
    }

    void redo() {
        after.forEach(Setting::apply);
    }
}
