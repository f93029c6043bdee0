package dev.burin.printing.drawing;

import dev.burin.annotation.Anchor;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Property;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import java.util.List;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** Text on a sheet, by itself or with a leader to the model. It may have several lines. Immutable. */
public final class SheetNote extends SheetItem {
    private static final Schema SCHEMA = COMMON.extended();
    private static final Property<String> TEXT = SCHEMA.add("text", Codec.TEXT, "");
    static final Codec<SheetNote> CODEC = SCHEMA.codec(SheetNote::new, item -> item.values);

    private SheetNote(Values values) {
        super(values);
        if (view().isPresent() || !anchors().isEmpty()) {
            requireAnchors(1, 1);
        }
    }

    /** Returns a general note. */
    public static SheetNote of(String text) {
        return new SheetNote(fresh().with(TEXT, text));
    }

    /** Returns a note with a leader. */
    public static SheetNote of(SheetView view, Anchor target, String text) {
        return new SheetNote(freshIn(view, List.of(target)).with(TEXT, text));
    }

    public String text() {
        return values.get(TEXT);
    }

    public SheetNote withText(String text) {
        return new SheetNote(values.with(TEXT, text));
    }

    @Override
    public SheetNote withPlace(@Nullable Vector2dc place) {
        return new SheetNote(values.withOrWithout(PLACE, place));
    }
}
