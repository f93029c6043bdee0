package dev.burin.sandbox.console;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Named values, printed in order as JSON or as lines for a person. Neither depends on the locale. */
public final class Report {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** Adds null, a string, a boolean, a number, a point, a report, or a collection of those. */
    public Report put(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    /** Adds a value unless it is null. */
    public Report putIfKnown(String name, @Nullable Object value) {
        return value == null ? this : put(name, value);
    }

    Set<String> names() {
        return fields.keySet();
    }

    String cell(String name) {
        return fields.containsKey(name) ? text(fields.get(name)) : "";
    }

    public void print(PrintWriter out, boolean json) {
        if (json) {
            out.println(json(this));
        } else {
            int width = fields.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
            fields.forEach((name, value) -> out.println(name + " ".repeat(width - name.length()) + text(value)));
        }
    }

    private static String json(@Nullable Object value) {
        if (value instanceof Report report) {
            var object = new StringJoiner(", ", "{", "}");
            report.fields.forEach((name, field) -> object.add(quoted(name) + ": " + json(field)));
            return object.toString();
        }
        if (value instanceof Vector3dc point) {
            return json(List.of(point.x(), point.y(), point.z()));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Report::json).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? plain(new BigDecimal(number.toString())) : "null";
        }
        return value == null || value instanceof Boolean ? String.valueOf(value) : quoted(value.toString());
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Vector3dc point) {
            return text(List.of(point.x(), point.y(), point.z()));
        }
        if (value instanceof Collection<?> items) {
            return items.isEmpty() ? "none" : items.stream().map(Report::text).collect(Collectors.joining(", "));
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            // Seven digits hide a float's noise, but a survey coordinate needs its decimals too.
            var exact = BigDecimal.valueOf(number);
            return plain(
                    Math.abs(number) < 1e4
                            ? exact.round(new MathContext(7))
                            : exact.setScale(3, RoundingMode.HALF_EVEN));
        }
        return value == null ? "none" : value.toString().replaceAll("\\p{Cc}", " ");
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    // All ASCII, so that it survives whatever encoding the terminal has.
    private static String quoted(String text) {
        var quoted = new StringBuilder("\"");
        text.chars().forEach(letter -> {
            if (letter < ' ' || letter > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) letter));
            } else {
                quoted.append(letter == '"' || letter == '\\' ? "\\" : "").append((char) letter);
            }
        });
        return quoted.append('"').toString();
    }
}
