package dev.burin.printing.drawing.internal.data;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The properties of one object that differ from their defaults. Immutable, and compared by value. */
public final class Values {
    public static final Values NONE = new Values(Map.of());

    private final Map<String, Object> set;

    private Values(Map<String, Object> set) {
        this.set = set;
    }

    boolean has(Property<?> property) {
        return set.containsKey(property.name());
    }

    /** Returns a property that is required or has a default. */
    public <T> T get(Property<T> property) {
        return find(property).orElseThrow();
    }

    @SuppressWarnings("unchecked") // Only the property itself stores under its name.
    public <T> Optional<T> find(Property<T> property) {
        return Optional.ofNullable((T) set.getOrDefault(property.name(), property.fallback()));
    }

    /** Returns the values with one changed, after its codec has checked and copied it. */
    public <T> Values with(Property<T> property, T value) {
        T checked = property.codec().check(Objects.requireNonNull(value, property.name()), property.name());
        return changed(property, checked.equals(property.fallback()) ? null : checked);
    }

    /** As {@link #with}, but null clears the property. */
    public <T> Values withOrWithout(Property<T> property, @Nullable T value) {
        return value == null ? changed(property, null) : with(property, value);
    }

    private Values changed(Property<?> property, @Nullable Object value) {
        Map<String, Object> copy = new HashMap<>(set);
        copy.compute(property.name(), (name, old) -> value);
        return new Values(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && set.equals(that.set);
    }

    @Override
    public int hashCode() {
        return set.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(set).toString();
    }
}
