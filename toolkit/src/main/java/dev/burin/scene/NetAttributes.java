package dev.burin.scene;

import org.jspecify.annotations.Nullable;

/** The value that applies for every attribute at one place in a scene. Immutable, and compared by value. */
public final class NetAttributes {
    final AttributeValues values;

    NetAttributes(AttributeValues values) {
        this.values = values;
    }

    public <T> T get(Attribute<T> attribute) {
        T value = values.get(attribute);
        return value == null ? attribute.defaultValue() : value;
    }

    /** Tells whether a lock keeps everything beneath from changing the attribute. */
    public boolean isLocked(Attribute<?> attribute) {
        return (values.locks & attribute.bit()) != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NetAttributes that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
