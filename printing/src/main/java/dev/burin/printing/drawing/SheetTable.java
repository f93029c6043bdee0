package dev.burin.printing.drawing;

import dev.burin.annotation.Anchor;
import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Property;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A table whose rows are read from the model. Immutable. */
public final class SheetTable extends SheetItem {
    /** What is listed. More may come. */
    public enum Kind {
        HOLES,
        PARTS
    }

    private static final Schema SCHEMA = COMMON.extended();
    private static final Property<Kind> KIND = SCHEMA.required("kind", Codec.ofEnum(Kind.class));
    static final Codec<SheetTable> CODEC = SCHEMA.codec(SheetTable::new, item -> item.values);

    private SheetTable(Values values) {
        super(values);
        if (kind() == Kind.HOLES) {
            requireAnchors(2, Integer.MAX_VALUE);
        }
    }

    /**
     * Returns a table of holes, with the callout of each and its place from an origin. The view tags them. The first of
     * the table's {@link #anchors} is the origin.
     */
    public static SheetTable holes(SheetView view, Anchor origin, List<Anchor> holes) {
        Require.that(!holes.isEmpty(), "holes must not be empty");
        List<Anchor> all = Stream.concat(Stream.of(origin), holes.stream()).toList();
        return new SheetTable(freshIn(view, all).with(KIND, Kind.HOLES));
    }

    /** Returns the model's parts list, whose item numbers are those of the balloons. */
    public static SheetTable parts() {
        return new SheetTable(fresh().with(KIND, Kind.PARTS));
    }

    public Kind kind() {
        return values.get(KIND);
    }

    @Override
    public SheetTable withPlace(@Nullable Vector2dc place) {
        return new SheetTable(values.withOrWithout(PLACE, place));
    }
}
