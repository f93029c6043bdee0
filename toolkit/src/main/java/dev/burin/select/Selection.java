package dev.burin.select;

import dev.burin.scene.KeyPath;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Distinct selected items, in order. Two selections are equal if they hold the same items. Immutable. */
public final class Selection implements Iterable<SelectionItem> {
    public static final Selection EMPTY = new Selection(List.of());

    private final int size;
    // An area may take a million triangles, whose items are made and sorted only if somebody reads them.
    private Supplier<List<SelectionItem>> items;

    Selection(List<SelectionItem> distinct) {
        this(distinct.size(), () -> distinct);
    }

    Selection(int size, Supplier<List<SelectionItem>> items) {
        this.size = size;
        this.items = items;
    }

    /** Returns a selection of some items, without repeats. */
    public static Selection of(Collection<SelectionItem> items) {
        return new Selection(List.copyOf(new LinkedHashSet<>(items)));
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Returns the items. Those from a {@link Selector} run from the nearest. */
    public synchronized List<SelectionItem> items() {
        List<SelectionItem> made = items.get();
        items = () -> made;
        return Collections.unmodifiableList(made);
    }

    public Optional<SelectionItem> first() {
        return isEmpty() ? Optional.empty() : Optional.of(items().get(0));
    }

    /** Returns the items' paths, each once. */
    public List<KeyPath> paths() {
        return items().stream().map(SelectionItem::path).distinct().toList();
    }

    /** Returns these items and then the other's. */
    public Selection plus(Selection other) {
        return of(Stream.concat(items().stream(), other.items().stream()).toList());
    }

    /** Returns these items less the other's. */
    public Selection minus(Selection other) {
        Set<SelectionItem> unwanted = new HashSet<>(other.items());
        return new Selection(
                items().stream().filter(item -> !unwanted.contains(item)).toList());
    }

    /** Returns the items that are in one selection but not in both. */
    public Selection toggled(Selection other) {
        return minus(other).plus(other.minus(this));
    }

    @Override
    public Iterator<SelectionItem> iterator() {
        return items().iterator();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection that && size == that.size && new HashSet<>(items()).containsAll(that.items());
    }

    @Override
    public int hashCode() {
        return items().stream().mapToInt(SelectionItem::hashCode).sum();
    }

    @Override
    public String toString() {
        return "Selection[" + size + (size == 1 ? " item]" : " items]");
    }
}
