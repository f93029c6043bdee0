package dev.burin.select;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How to select. Immutable. */
public final class SelectionOptions {
    /** Every visible entity of the model, within 3 pixels of a point or at least partly inside an area. */
    public static final SelectionOptions DEFAULT = new SelectionOptions(new Values());

    private static final double MAX_TOLERANCE = 1000;

    private static final class Values {
        SelectionLevel level = SelectionLevel.ENTITY;
        double tolerance = 3;
        boolean visibleOnly = true;
        boolean whollyInside;
        int limit = Integer.MAX_VALUE;

        @Nullable
        Predicate<KeyPath> scope;
    }

    private final Values values;

    private SelectionOptions(Values values) {
        this.values = values;
    }

    public SelectionLevel level() {
        return values.level;
    }

    public SelectionOptions withLevel(SelectionLevel level) {
        return with(copy -> copy.level = Objects.requireNonNull(level, "level"));
    }

    public double tolerance() {
        return values.tolerance;
    }

    /** Sets by how many logical pixels a point or ray may miss. Lines and markers add half their own width. */
    public SelectionOptions withTolerance(double pixels) {
        return with(copy -> copy.tolerance = Require.inRange(pixels, 0, MAX_TOLERANCE, "tolerance"));
    }

    public boolean isVisibleOnly() {
        return values.visibleOnly;
    }

    /**
     * Chooses between what shows and, with false, everything through the model. Opaque faces of the model hide what is
     * behind them even if they are not selectable or not in the scope.
     */
    public SelectionOptions withVisibleOnly(boolean visibleOnly) {
        return with(copy -> copy.visibleOnly = visibleOnly);
    }

    public boolean isWhollyInside() {
        return values.whollyInside;
    }

    /** Makes an area take only what lies wholly inside it. */
    public SelectionOptions withWhollyInside(boolean whollyInside) {
        return with(copy -> copy.whollyInside = whollyInside);
    }

    /** Returns the most items that a selection holds. By default there is no limit short of the largest int. */
    public int limit() {
        return values.limit;
    }

    /** Keeps only so many of the nearest items. */
    public SelectionOptions withLimit(int limit) {
        Require.that(limit > 0, "limit must be at least 1");
        return with(copy -> copy.limit = limit);
    }

    /** Returns the test that a piece of geometry's path must pass. Without one, the scope is the whole model. */
    public Optional<Predicate<KeyPath>> scope() {
        return Optional.ofNullable(values.scope);
    }

    /** Selects only in the instances of a key, which may be in the view's model, annotations or world overlay. */
    public SelectionOptions withScope(Key key) {
        Objects.requireNonNull(key, "key");
        return withScope(path -> path.keys().contains(key));
    }

    /** Selects only in one instance. The path must run up to one of the view's roots. */
    public SelectionOptions withScope(KeyPath instance) {
        Objects.requireNonNull(instance, "instance");
        return withScope(path -> path.isWithin(instance));
    }

    /** Selects only geometry whose path passes a test, in the view's model, annotations and world overlay. */
    public SelectionOptions withScope(Predicate<KeyPath> test) {
        return with(copy -> copy.scope = Objects.requireNonNull(test, "test"));
    }

    private SelectionOptions with(Consumer<Values> change) {
        var copy = new Values();
        copy.level = values.level;
        copy.tolerance = values.tolerance;
        copy.visibleOnly = values.visibleOnly;
        copy.whollyInside = values.whollyInside;
        copy.limit = values.limit;
        copy.scope = values.scope;
        change.accept(copy);
        return new SelectionOptions(copy);
    }
}
