package dev.burin.printing.drawing.internal.lettering;

import dev.burin.printing.drawing.DraftingStandard;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.Tolerance;
import dev.burin.text.Typeface;
import java.util.function.Function;

/** Writes a dimension's size with its count, fit and tolerance, and the user's text before and after it. */
public record SizeLabel(SheetDimension dimension, NumberStyle numbers) {
    private static final double SPACE = 0.25 * Label.SIZE;
    private static final double DEVIATION_SIZE = 0.75 * Label.SIZE;

    /**
     * A size as it is written.
     *
     * @param before the text before the number, on one line, as is that after it
     * @param value what the number stands for, in the sheet's unit or in degrees
     */
    public record Size(Label label, String before, String number, String after, double value) {}

    /**
     * Writes a length that is given in the model's unit.
     *
     * @param symbol what the number follows, such as "Ø"
     * @param rest what the standard puts after it, such as " THRU", and any further lines
     * @param count how many features it stands for, unless the dimension says
     */
    public Size length(String symbol, double inModel, String rest, int count) {
        double value = inModel * numbers.perModelUnit();
        return write(numbers, symbol, value, numbers.decimalsOf(value), "", rest, count);
    }

    public Size length(String symbol, double inModel) {
        return length(symbol, inModel, "", 1);
    }

    public Size angle(double degrees) {
        return write(numbers.forAngles(), "", degrees, NumberStyle.decimalsOfAngle(degrees), "°", "", 1);
    }

    private Size write(NumberStyle style, String symbol, double value, int usual, String unit, String rest, int count) {
        Tolerance tolerance = dimension.tolerance();
        Tolerance.Kind kind = tolerance.kind();
        int fine = Math.max(style.decimalsOfStated(tolerance.upper()), style.decimalsOfStated(tolerance.lower()));
        int decimals = dimension.decimals().orElse(style.isDecimalInch() ? Math.max(usual, fine) : usual);
        String size = symbol + style.fixed(value, decimals) + unit;
        String fit = dimension.fit().isBlank() ? "" : " " + dimension.fit().strip();
        String before =
                spaced(dimension.prefix()) + style.times(dimension.count().orElse(count));
        String[] after = (rest + "\n").split("\n", 2);
        String tail = after[0] + (dimension.suffix().isEmpty() ? "" : " " + dimension.suffix());
        Label first =
                switch (kind) {
                    case NONE -> Label.text(before + size + fit + tail);
                    case REFERENCE -> Label.text(before + "(" + size + fit + ")" + tail);
                    case SYMMETRIC ->
                        Label.text(before + size + fit + " ±" + style.fixed(tolerance.upper(), fine) + unit + tail);
                    case BASIC -> between(before, Label.text(size + fit).framed(0.7 * SPACE), tail);
                    case DEVIATIONS ->
                        between(
                                before + size + fit,
                                stacked(
                                        style.signed(tolerance.upper(), fine, true) + unit,
                                        style.signed(tolerance.lower(), fine, false) + unit),
                                tail);
                    case LIMITS -> {
                        int places = Math.max(decimals, fine);
                        Label limits = Label.text(symbol + style.fixed(value + tolerance.upper(), places) + unit + "\n"
                                + symbol + style.fixed(value + tolerance.lower(), places) + unit);
                        yield between(before, levelled(limits), fit + tail);
                    }
                };
        Label label = first.over(Label.text(after[1].strip()), SPACE);
        String words = label.words();
        String number = style.fixed(value, decimals);
        int at = kind == Tolerance.Kind.LIMITS
                ? -1
                : words.indexOf(number, before.strip().length());
        return at < 0
                ? new Size(label, words, "", "", value)
                : new Size(label, words.substring(0, at), number, words.substring(at + number.length()), value);
    }

    // A prefix such as "M" or "□" belongs to its number, and a longer one is a word.
    private static String spaced(String prefix) {
        return prefix.length() > 1 && !prefix.endsWith(" ") ? prefix + " " : prefix;
    }

    private static Label between(String before, Label middle, String after) {
        return Label.text(before.strip()).then(middle, SPACE).then(Label.text(after.strip()), SPACE);
    }

    /** Sets one deviation over the other, with their digits in line. */
    private Label stacked(String upper, String lower) {
        double size = numbers.standard() == DraftingStandard.ASME ? Label.SIZE : DEVIATION_SIZE;
        double sign = Label.text("+", size, Typeface.DEFAULT).width();
        Function<String, Label> set =
                text -> Label.text(text, size, Typeface.DEFAULT).movedBy(text.startsWith("0") ? sign : 0, 0);
        Label both = set.apply(upper).over(set.apply(lower), 0);
        // ISO 129 has the lower one on the size's baseline.
        return numbers.standard() == DraftingStandard.ASME ? levelled(both) : both.movedBy(0, -both.height() / 2);
    }

    private static Label levelled(Label lines) {
        return lines.centredOn(0, -Label.CAPITALS * Label.SIZE / 2);
    }
}
