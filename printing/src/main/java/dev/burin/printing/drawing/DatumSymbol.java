package dev.burin.printing.drawing;

import dev.burin.annotation.Anchor;
import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Property;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import java.util.List;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A letter in a box that names a face or an edge as a datum. Immutable. */
public final class DatumSymbol extends SheetItem {
    private static final Schema SCHEMA = COMMON.extended();
    private static final Property<String> LETTER = SCHEMA.required("letter", Codec.TEXT);
    static final Codec<DatumSymbol> CODEC = SCHEMA.codec(DatumSymbol::new, item -> item.values);

    private DatumSymbol(Values values) {
        super(values);
        requireAnchors(1, 1);
        Require.that(!letter().isBlank(), "a datum needs a letter");
    }

    public static DatumSymbol of(SheetView view, Anchor feature, String letter) {
        return new DatumSymbol(freshIn(view, List.of(feature)).with(LETTER, letter));
    }

    public String letter() {
        return values.get(LETTER);
    }

    public DatumSymbol withLetter(String letter) {
        return new DatumSymbol(values.with(LETTER, letter));
    }

    @Override
    public DatumSymbol withPlace(@Nullable Vector2dc place) {
        return new DatumSymbol(values.withOrWithout(PLACE, place));
    }
}
