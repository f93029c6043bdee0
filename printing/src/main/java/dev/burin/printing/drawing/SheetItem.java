package dev.burin.printing.drawing;

import dev.burin.annotation.Anchor;
import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Codecs;
import dev.burin.printing.drawing.internal.data.Property;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * Something on a sheet. Each factory makes an item with a new {@link Id}, and {@code with} methods keep it, so that
 * {@link Sheet#with} puts the changed item in the place of the old. Immutable. More types may come.
 */
public abstract class SheetItem {
    /** What an item is known by through all its changes. Equal only to itself. */
    public static final class Id {
        private Id() {}
    }

    private static final Codec<Id> IDS = Codec.of((id, out) -> out.identity(id), in -> in.identity(Id.class, Id::new));
    static final Schema COMMON = new Schema();
    private static final Property<Id> ID = COMMON.required("id", IDS);
    private static final Property<Id> VIEW = COMMON.optional("view", IDS);
    static final Property<List<Anchor>> ANCHORS = COMMON.add("anchors", Codecs.ANCHOR.list(), List.of());
    static final Property<Vector2dc> PLACE = COMMON.optional("place", Codecs.PLACE);

    final Values values;

    SheetItem(Values values) {
        this.values = values;
    }

    /** Returns the values of a new item that belongs to no view. */
    static Values fresh() {
        return Values.NONE.with(ID, new Id());
    }

    /** Returns the values of a new item in a view. */
    static Values freshIn(SheetView view, List<Anchor> anchors) {
        return fresh().with(VIEW, view.id()).with(ANCHORS, anchors);
    }

    /** Checks that the item is in a view, with a number of anchors in some range. */
    final void requireAnchors(int least, int most) {
        int count = anchors().size();
        Require.that(view().isPresent(), "an item with anchors needs a view");
        Require.that(count >= least, "the item needs at least " + least + " anchors, not " + count);
        Require.that(count <= most, "the item takes at most " + most + " anchors, not " + count);
    }

    public final Id id() {
        return values.get(ID);
    }

    /** Returns the view that the item is drawn in or, for a view, the one that it was made from. */
    public final Optional<Id> view() {
        return values.find(VIEW);
    }

    /** Returns what the item holds on to in the model, in the order that its factory took them. */
    public final List<Anchor> anchors() {
        return values.get(ANCHORS);
    }

    /**
     * Returns where the user has put the item, unless that is left to the layout. It is in millimetres on the paper, to
     * the right and down.
     *
     * <ul>
     *   <li>A view's is its middle, from the middle of its parent, or without one from the paper's top left corner.
     *   <li>A table's, and that of a note with no leader, is its top left corner, from the paper's.
     *   <li>Any other item's is the middle of its text or symbol, from its first anchor.
     * </ul>
     */
    public final Optional<Vector2dc> place() {
        return values.find(PLACE).map(Vector2d::new);
    }

    /** Puts the item in a {@link #place} or, with null, leaves that to the layout. */
    public abstract SheetItem withPlace(@Nullable Vector2dc place);

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof SheetItem that && values.equals(that.values);
    }

    @Override
    public final int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + values;
    }
}
