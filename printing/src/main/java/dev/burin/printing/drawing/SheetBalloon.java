package dev.burin.printing.drawing;

import dev.burin.annotation.Anchor;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import java.util.List;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A part's item number in the parts list, in a circle with a leader to the part. Immutable. */
public final class SheetBalloon extends SheetItem {
    private static final Schema SCHEMA = COMMON.extended();
    static final Codec<SheetBalloon> CODEC = SCHEMA.codec(SheetBalloon::new, item -> item.values);

    private SheetBalloon(Values values) {
        super(values);
        requireAnchors(1, 1);
    }

    public static SheetBalloon of(SheetView view, Anchor part) {
        return new SheetBalloon(freshIn(view, List.of(part)));
    }

    @Override
    public SheetBalloon withPlace(@Nullable Vector2dc place) {
        return new SheetBalloon(values.withOrWithout(PLACE, place));
    }
}
