package dev.burin.printing.page;

import dev.burin.geometry.internal.check.Require;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How large the model is on paper: a true ratio, or a rule for choosing the size. Immutable. */
public final class Scale {
    /** Each view keeps its framing, and the whole picture is made as large as the margins allow. */
    public static final Scale AS_SEEN = new Scale("as seen", 0);
    /** Each view keeps its direction, and its model and annotations fill its share of the page. */
    public static final Scale FIT = new Scale("fit", 0);
    /** The largest of 1:1, 1:2, 1:5, 2:1, 5:1 and their tenfold steps at which the model fits. The page states it. */
    public static final Scale STANDARD = new Scale("standard", 0);

    private static final double EXTREME = 1e12;

    private final String name;
    private final double ratio;

    private Scale(String name, double ratio) {
        this.name = name;
        this.ratio = ratio;
    }

    /** Returns a true scale: {@code of(1, 2)} is half size. It holds in parallel views only. */
    public static Scale of(double onPaper, double inModel) {
        double ratio = Require.positive(onPaper, "onPaper") / Require.positive(inModel, "inModel");
        Require.that(ratio >= 1 / EXTREME && ratio <= EXTREME, "a scale must be from 1:1e12 to 1e12:1");
        return new Scale(plain(onPaper) + ":" + plain(inModel), ratio);
    }

    /**
     * Reads "1:2", "5:1", a decimal such as "0.375", "fit", "standard" or "as seen".
     *
     * @throws IllegalArgumentException if it is none of those
     */
    public static Scale parse(String text) {
        for (Scale rule : List.of(AS_SEEN, FIT, STANDARD)) {
            if (rule.name.equalsIgnoreCase(text.strip().replace('-', ' '))) {
                return rule;
            }
        }
        String[] terms = text.split("[:/]", 2);
        try {
            double onPaper = new BigDecimal(terms[0].strip()).doubleValue();
            return of(onPaper, terms.length == 1 ? 1 : new BigDecimal(terms[1].strip()).doubleValue());
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException(
                    "the scale must be like 1:2, 5:1 or 0.375, or be fit or standard", wrong);
        }
    }

    /** Returns the length on paper of a unit length of the model, if this is a true scale rather than a rule. */
    public OptionalDouble ratio() {
        return ratio > 0 ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    private static String plain(double term) {
        return new BigDecimal(term, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scale that && ratio == that.ratio && (ratio > 0 || name.equals(that.name));
    }

    @Override
    public int hashCode() {
        return Double.hashCode(ratio);
    }

    /** Returns text that {@link #parse} reads, such as "1:2". */
    @Override
    public String toString() {
        return name;
    }
}
