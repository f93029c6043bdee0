package dev.burin.printing.drawing;

import dev.burin.annotation.Anchor;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Property;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import java.util.List;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A surface texture mark of ISO 1302 or ASME Y14.36, on a face or an edge. Immutable. */
public final class SurfaceFinish extends SheetItem {
    /** Whether material is to be taken off the surface. */
    public enum Removal {
        OPTIONAL,
        REQUIRED,
        PROHIBITED
    }

    private static final Schema SCHEMA = COMMON.extended();
    private static final Property<String> ROUGHNESS = SCHEMA.add("roughness", Codec.TEXT, "");
    private static final Property<Removal> REMOVAL =
            SCHEMA.add("removal", Codec.ofEnum(Removal.class), Removal.REQUIRED);
    private static final Property<String> METHOD = SCHEMA.add("method", Codec.TEXT, "");
    static final Codec<SurfaceFinish> CODEC = SCHEMA.codec(SurfaceFinish::new, item -> item.values);

    private SurfaceFinish(Values values) {
        super(values);
        requireAnchors(1, 1);
    }

    /** Returns the mark of a machined surface, with a requirement such as "Ra 3.2". */
    public static SurfaceFinish of(SheetView view, Anchor surface, String roughness) {
        return new SurfaceFinish(freshIn(view, List.of(surface)).with(ROUGHNESS, roughness));
    }

    public String roughness() {
        return values.get(ROUGHNESS);
    }

    public SurfaceFinish withRoughness(String roughness) {
        return new SurfaceFinish(values.with(ROUGHNESS, roughness));
    }

    public Removal removal() {
        return values.get(REMOVAL);
    }

    public SurfaceFinish withRemoval(Removal removal) {
        return new SurfaceFinish(values.with(REMOVAL, removal));
    }

    public String method() {
        return values.get(METHOD);
    }

    /** Says how the surface is made, such as "ground". */
    public SurfaceFinish withMethod(String method) {
        return new SurfaceFinish(values.with(METHOD, method));
    }

    @Override
    public SurfaceFinish withPlace(@Nullable Vector2dc place) {
        return new SurfaceFinish(values.withOrWithout(PLACE, place));
    }
}
