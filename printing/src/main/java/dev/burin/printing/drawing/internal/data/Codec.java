package dev.burin.printing.drawing.internal.data;

import dev.burin.geometry.internal.check.Require;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** How one type of value is checked, written and read. */
public final class Codec<T> {
    public static final Codec<String> TEXT = of((value, out) -> out.text(value), ArchiveReader::text);
    public static final Codec<Boolean> FLAG = of((value, out) -> out.integer(value ? 1 : 0), in -> in.integer() != 0);
    public static final Codec<Integer> INTEGER = of((value, out) -> out.integer(value), ArchiveReader::integer);
    public static final Codec<Double> NUMBER = Codec.<Double>of(
                    (value, out) -> out.number(value), ArchiveReader::number)
            .checked(Require::finite);
    public static final Codec<Double> POSITIVE = NUMBER.checked(Require::length);

    private final BiConsumer<T, ArchiveWriter> writer;
    private final Function<ArchiveReader, T> reader;
    private final BiFunction<T, String, T> check;

    private Codec(
            BiConsumer<T, ArchiveWriter> writer, Function<ArchiveReader, T> reader, BiFunction<T, String, T> check) {
        this.writer = writer;
        this.reader = reader;
        this.check = check;
    }

    public static <T> Codec<T> of(BiConsumer<T, ArchiveWriter> writer, Function<ArchiveReader, T> reader) {
        return new Codec<>(writer, reader, (value, name) -> value);
    }

    /** Stores constants by name. */
    public static <E extends Enum<E>> Codec<E> ofEnum(Class<E> type) {
        return TEXT.as(
                name -> Stream.of(type.getEnumConstants())
                        .filter(constant -> constant.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> ArchiveReader.unknown(name)),
                Enum::name);
    }

    /** Stores whole numbers within a range. */
    public static Codec<Integer> between(int least, int greatest) {
        return INTEGER.checked((value, name) -> {
            Require.that(
                    value >= least && value <= greatest,
                    name + " must be from " + least + " to " + greatest + ", not " + value);
            return value;
        });
    }

    /** Adds a check, which is given a value and its name, and returns what is to be kept. */
    public Codec<T> checked(BiFunction<T, String, T> more) {
        return new Codec<>(writer, reader, (value, name) -> more.apply(check(value, name), name));
    }

    /** Stores another type as this one. */
    public <U> Codec<U> as(Function<T, U> fromStored, Function<U, T> toStored) {
        return of((value, out) -> write(toStored.apply(value), out), reader.andThen(fromStored));
    }

    public Codec<List<T>> list() {
        return new Codec<>(
                (values, out) -> {
                    out.integer(values.size());
                    values.forEach(value -> write(value, out));
                },
                in -> Stream.generate(() -> read(in)).limit(in.count()).toList(),
                (values, name) -> values.stream()
                        .map(value -> check(Objects.requireNonNull(value, name), name))
                        .toList());
    }

    T check(T value, String name) {
        return check.apply(value, name);
    }

    public void write(T value, ArchiveWriter out) {
        writer.accept(value, out);
    }

    public T read(ArchiveReader in) {
        return reader.apply(in);
    }
}
