package dev.burin.measure;

import dev.burin.annotation.internal.Words;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/**
 * What a measurement from an inspection knows beyond its points.
 *
 * @param callout its label, with each length in braces, or empty if the label is that of its type
 * @param witness none, or a point on what was picked that the last point is joined to
 */
record Finding(Quantity quantity, boolean approximate, String callout, List<Vector3dc> witness) {
    private static final Pattern LENGTH = Pattern.compile("\\{(-?\\d{1,30}\\.\\d{1,30}(E-?\\d{1,2})?)}");

    /** Writes a length as a callout holds it. */
    static String slot(double length) {
        return "{" + length + "}";
    }

    static Finding read(Words words, String callout) {
        var quantity = Quantity.named(words.next());
        boolean approximate = Boolean.parseBoolean(words.next());
        return new Finding(quantity, approximate, callout, words.hasNext() ? List.of(words.point()) : List.of());
    }

    String words() {
        return Words.join(Stream.concat(Stream.of(quantity, approximate), witness.stream())
                .toArray());
    }

    String callout(DoubleFunction<String> lengths) {
        return LENGTH.matcher(callout).replaceAll(slot -> lengths.apply(Double.parseDouble(slot.group(1))));
    }
}
