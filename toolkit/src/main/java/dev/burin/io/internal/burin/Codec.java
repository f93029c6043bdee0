package dev.burin.io.internal.burin;

import dev.burin.image.RasterImage;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** How one type of value is stored. Images are stored apart, and stand here as their numbers. */
record Codec<T>(Class<T> type, Encoder<T> encoder, Decoder<T> decoder) {
    /** Writes a value. */
    interface Encoder<T> {
        void write(T value, Output out, Numbering<RasterImage> images);
    }

    /** Reads a value. */
    interface Decoder<T> {
        T read(Input in, List<RasterImage> images);
    }

    /** Returns the codec of a type that holds no image. */
    static <T> Codec<T> of(Class<T> type, BiConsumer<Output, T> writer, Function<Input, T> reader) {
        return new Codec<>(type, (value, out, images) -> writer.accept(out, value), (in, images) -> reader.apply(in));
    }

    static <E extends Enum<E>> Codec<E> ofEnum(Class<E> type) {
        return of(type, Output::constant, in -> in.constant(type));
    }

    void write(Object value, Output out, Numbering<RasterImage> images) {
        encoder.write(type.cast(value), out, images);
    }

    T read(Input in, List<RasterImage> images) {
        return decoder.read(in, images);
    }
}
