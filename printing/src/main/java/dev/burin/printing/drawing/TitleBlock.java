package dev.burin.printing.drawing;

import dev.burin.image.RasterImage;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Codecs;
import dev.burin.printing.drawing.internal.data.Property;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a sheet's title block says, beside the scale, unit, projection and sheet number. Immutable. */
public final class TitleBlock {
    /** A box that every title block has. More may come. */
    public enum Field {
        /** If it is empty, the model's name. */
        TITLE,
        NUMBER,
        REVISION,
        MATERIAL,
        AUTHOR,
        DATE,
        /** The general tolerance, such as "ISO 2768-m". */
        TOLERANCE,
        /** If it is empty, the mass of what the sheet shows, if that has a density. */
        MASS
    }

    private static final Schema SCHEMA = new Schema();
    private static final Map<Field, Property<String>> FIELDS = Stream.of(Field.values())
            .collect(Collectors.toMap(field -> field, field -> SCHEMA.add(field.name(), Codec.TEXT, "")));
    private static final Codec<Map.Entry<String, String>> ENTRY = Codec.of(
            (entry, out) -> List.of(entry.getKey(), entry.getValue()).forEach(out::text),
            in -> Map.entry(in.text(), in.text()));
    private static final Property<List<Map.Entry<String, String>>> CUSTOM =
            SCHEMA.add("custom", ENTRY.list(), List.of());
    private static final Property<RasterImage> LOGO = SCHEMA.optional("logo", Codecs.IMAGE);
    static final Codec<TitleBlock> CODEC = SCHEMA.codec(TitleBlock::new, block -> block.values);

    public static final TitleBlock EMPTY = new TitleBlock(Values.NONE);

    private final Values values;

    private TitleBlock(Values values) {
        this.values = values;
    }

    /** Returns a field's text, which is empty if none was given. */
    public String get(Field field) {
        return values.get(property(field));
    }

    public TitleBlock with(Field field, String text) {
        return new TitleBlock(values.with(property(field), text));
    }

    private static Property<String> property(Field field) {
        return Objects.requireNonNull(FIELDS.get(field), "field");
    }

    /** Returns the texts of the host's own fields by their labels, in the order in which they were added. */
    public Map<String, String> customFields() {
        Map<String, String> fields = new LinkedHashMap<>();
        values.get(CUSTOM).forEach(entry -> fields.put(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(fields);
    }

    /** Adds or changes a field of the host's own, such as "APPROVED BY"; or with null, removes it. */
    public TitleBlock withCustomField(String label, @Nullable String text) {
        Map<String, String> fields = new LinkedHashMap<>(customFields());
        fields.compute(Objects.requireNonNull(label, "label"), (same, old) -> text);
        return new TitleBlock(values.with(
                CUSTOM, fields.entrySet().stream().map(Map.Entry::copyOf).toList()));
    }

    public Optional<RasterImage> logo() {
        return values.find(LOGO);
    }

    /** Shows a logo or, with null, none. */
    public TitleBlock withLogo(@Nullable RasterImage logo) {
        return new TitleBlock(values.withOrWithout(LOGO, logo));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TitleBlock that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "TitleBlock" + values;
    }
}
