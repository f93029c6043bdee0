package dev.burin.printing.page;

import dev.burin.geometry.internal.check.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A size of paper, whichever way it lies. Sizes are in millimetres. Immutable. */
public final class Paper {
    public static final Paper A0 = new Paper("A0", 841, 1189);
    public static final Paper A1 = new Paper("A1", 594, 841);
    public static final Paper A2 = new Paper("A2", 420, 594);
    public static final Paper A3 = new Paper("A3", 297, 420);
    public static final Paper A4 = new Paper("A4", 210, 297);
    public static final Paper A5 = new Paper("A5", 148, 210);
    public static final Paper LETTER = new Paper("Letter", 215.9, 279.4);
    public static final Paper LEGAL = new Paper("Legal", 215.9, 355.6);
    public static final Paper TABLOID = new Paper("Tabloid", 279.4, 431.8);
    public static final Paper ANSI_C = new Paper("ANSI C", 431.8, 558.8);
    public static final Paper ANSI_D = new Paper("ANSI D", 558.8, 863.6);
    public static final Paper ANSI_E = new Paper("ANSI E", 863.6, 1117.6);

    // PDF readers stop at 200 inches.
    private static final double MAX_SIDE = 5080;
    private static final double MIN_SIDE = 5;
    private static final Pattern SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?)[x×](\\d+(?:\\.\\d+)?)(?:mm)?");

    private final String name;
    private final double shortSide;
    private final double longSide;

    private Paper(String name, double shortSide, double longSide) {
        this.name = name;
        this.shortSide = shortSide;
        this.longSide = longSide;
    }

    /** Returns the named sizes. More may come. */
    public static List<Paper> standard() {
        return List.of(A0, A1, A2, A3, A4, A5, LETTER, LEGAL, TABLOID, ANSI_C, ANSI_D, ANSI_E);
    }

    /** Returns the paper with two sides, in either order, each from 5 to 5080 mm. */
    public static Paper of(double side, double otherSide) {
        double shorter = Math.min(side, otherSide);
        double longer = Math.max(side, otherSide);
        Require.that(shorter >= MIN_SIDE && longer <= MAX_SIDE, "each side of the paper must be from 5 to 5080 mm");
        var paper = new Paper(plain(shorter) + " × " + plain(longer) + " mm", shorter, longer);
        return standard().stream().filter(paper::equals).findFirst().orElse(paper);
    }

    /**
     * Reads a name such as "A3", "letter" or "ansi-d", or a size such as "500x700".
     *
     * @throws IllegalArgumentException if it is neither; the message lists the names
     */
    public static Paper parse(String text) {
        String key = keyOf(text);
        Matcher size = SIZE.matcher(text.toLowerCase(Locale.ROOT).replace(" ", ""));
        if (size.matches()) {
            return of(Double.parseDouble(size.group(1)), Double.parseDouble(size.group(2)));
        }
        return standard().stream()
                .filter(paper ->
                        keyOf(paper.name).equals(key) || keyOf(paper.name).equals("ansi" + key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the paper must be WxH in mm, or one of "
                        + standard().stream().map(Paper::name).collect(Collectors.joining(", "))));
    }

    public String name() {
        return name;
    }

    public double width(Orientation orientation) {
        return Objects.requireNonNull(orientation, "orientation") == Orientation.LANDSCAPE ? longSide : shortSide;
    }

    public double height(Orientation orientation) {
        return Objects.requireNonNull(orientation, "orientation") == Orientation.LANDSCAPE ? shortSide : longSide;
    }

    private static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }

    private static String plain(double millimeters) {
        return BigDecimal.valueOf(Math.round(10 * millimeters), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Paper that && shortSide == that.shortSide && longSide == that.longSide;
    }

    @Override
    public int hashCode() {
        return Objects.hash(shortSide, longSide);
    }

    @Override
    public String toString() {
        return name;
    }
}
