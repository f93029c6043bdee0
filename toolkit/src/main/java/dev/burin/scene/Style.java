package dev.burin.scene;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A reference to a segment whose attributes, locks and styles another segment takes on. Editing that source restyles
 * every user. Immutable.
 */
public final class Style {
    private final @Nullable String name;
    private final @Nullable Segment source;
    private final @Nullable Condition condition;

    private Style(@Nullable String name, @Nullable Segment source, @Nullable Condition condition) {
        this.name = name;
        this.source = source;
        this.condition = condition;
    }

    /** Refers to whatever the portfolios in reach define under a name. A name that none defines is logged. */
    public static Style named(String name) {
        return new Style(Objects.requireNonNull(name, "name"), null, null);
    }

    /** Refers to a segment directly. */
    public static Style of(Segment source) {
        return new Style(null, Objects.requireNonNull(source, "source"), null);
    }

    /** Returns the same style, applied only where the net conditions satisfy a test. */
    public Style when(Condition test) {
        return new Style(name, source, Objects.requireNonNull(test, "test"));
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public Optional<Segment> source() {
        return Optional.ofNullable(source);
    }

    public Optional<Condition> condition() {
        return Optional.ofNullable(condition);
    }

    Style withSource(Segment newSource) {
        return new Style(null, newSource, condition);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style that
                && Objects.equals(name, that.name)
                && Objects.equals(source, that.source)
                && Objects.equals(condition, that.condition);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, source, condition);
    }

    @Override
    public String toString() {
        return "style " + (name == null ? "of " + source : name) + (condition == null ? "" : " when " + condition);
    }
}
