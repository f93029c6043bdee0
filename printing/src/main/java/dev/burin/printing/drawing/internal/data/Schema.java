package dev.burin.printing.drawing.internal.data;

import dev.burin.geometry.internal.check.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The properties of one type. They are declared while its class is initialised. */
public final class Schema {
    private final Map<String, Property<?>> properties = new LinkedHashMap<>();
    private final List<String> required = new ArrayList<>();

    /** Returns a schema that starts with this one's properties. */
    public Schema extended() {
        var longer = new Schema();
        longer.properties.putAll(properties);
        longer.required.addAll(required);
        return longer;
    }

    /** Declares a property that has a default. */
    public <T> Property<T> add(String name, Codec<T> codec, T fallback) {
        return declare(new Property<>(name, codec, fallback));
    }

    /** Declares a property that may be absent. */
    public <T> Property<T> optional(String name, Codec<T> codec) {
        return declare(new Property<>(name, codec, null));
    }

    /** Declares a property that every factory sets. */
    public <T> Property<T> required(String name, Codec<T> codec) {
        required.add(name);
        return optional(name, codec);
    }

    private <T> Property<T> declare(Property<T> property) {
        properties.put(property.name(), property);
        return property;
    }

    /** Returns the codec of the type that wraps these values. Properties of a later version are skipped. */
    public <T> Codec<T> codec(Function<Values, T> wrap, Function<T, Values> unwrap) {
        return Codec.of((value, out) -> write(unwrap.apply(value), out), in -> wrap.apply(read(in)));
    }

    private void write(Values values, ArchiveWriter out) {
        List<Property<?>> set = properties.values().stream().filter(values::has).toList();
        out.integer(set.size());
        set.forEach(property -> write(property, values, out));
    }

    private static <T> void write(Property<T> property, Values values, ArchiveWriter out) {
        out.text(property.name());
        out.block(() -> property.codec().write(values.get(property), out));
    }

    private Values read(ArchiveReader in) {
        Values values = Values.NONE;
        for (int left = in.count(); left > 0; left--) {
            Property<?> property = properties.get(in.text());
            ArchiveReader block = in.block();
            values = property == null ? values : read(property, values, block);
        }
        for (String name : required) {
            Require.that(values.has(Objects.requireNonNull(properties.get(name))), name + " is missing");
        }
        return values;
    }

    private static <T> Values read(Property<T> property, Values values, ArchiveReader in) {
        return values.with(property, property.codec().read(in));
    }
}
