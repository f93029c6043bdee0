package dev.burin.field;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Multiples of 1, 2, 2.5 or 5 times a power of ten, and how a column of numbers is written. */
final class RoundNumbers {
    private static final List<BigDecimal> STEPS =
            List.of(BigDecimal.ONE, BigDecimal.valueOf(2), new BigDecimal("2.5"), BigDecimal.valueOf(5));
    // The share of a step by which a computed end may miss a multiple, and still count as it.
    private static final BigDecimal SLACK = new BigDecimal("1e-9");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** Numbers as text, each of which is to be multiplied by a power of ten. */
    record Column(List<String> texts, int exponent) {
        /** Returns that power as a factor, or nothing if it is 1. */
        String factor() {
            var text = new StringBuilder(exponent < 0 ? "×10⁻" : "×10");
            Integer.toString(Math.abs(exponent))
                    .chars()
                    .forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
            return exponent == 0 ? "" : text.toString();
        }
    }

    private RoundNumbers() {}

    /** Returns the finest multiples that reach to or beyond both ends in at most so many steps, two or more. */
    static double[] covering(double min, double max, int most) {
        for (int power = (int) Math.floor(Math.log10(max - min) - Math.log10(most)); ; power++) {
            for (BigDecimal digits : STEPS) {
                BigDecimal step = digits.scaleByPowerOfTen(power);
                BigDecimal first = inSteps(min, step).add(SLACK).setScale(0, RoundingMode.FLOOR);
                BigDecimal last = inSteps(max, step).subtract(SLACK).setScale(0, RoundingMode.CEILING);
                int count = last.subtract(first).intValue();
                if (count <= most) {
                    return IntStream.rangeClosed(0, count)
                            .mapToDouble(i -> first.add(BigDecimal.valueOf(i))
                                    .multiply(step)
                                    .doubleValue())
                            .toArray();
                }
            }
        }
    }

    /** Returns those of the same multiples that lie in the range. */
    static double[] within(double min, double max, int most) {
        double slack = SLACK.doubleValue() * (max - min);
        return Arrays.stream(covering(min, max, most))
                .filter(value -> value >= min - slack && value <= max + slack)
                .toArray();
    }

    /** Returns the ends of equal parts of a range. It works in decimal, so that those which should be round are. */
    static double[] dividing(double min, double max, int parts) {
        return IntStream.rangeClosed(0, parts)
                .mapToDouble(i -> BigDecimal.valueOf(min)
                        .multiply(BigDecimal.valueOf(parts - i))
                        .add(BigDecimal.valueOf(max).multiply(BigDecimal.valueOf(i)))
                        .divide(BigDecimal.valueOf(parts), MathContext.DECIMAL128)
                        .doubleValue())
                .toArray();
    }

    /** Writes numbers to the same decimal place: the first at which all are exact, or else within a tolerance. */
    static Column column(double[] values, double tolerance) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        int magnitude = largest == 0 ? 0 : (int) Math.floor(Math.log10(largest));
        int exponent = magnitude >= 6 || magnitude < -3 ? 3 * Math.floorDiv(magnitude, 3) : 0;
        int enough = Math.max(0, (int) Math.ceil(exponent - Math.log10(Math.max(tolerance, Double.MIN_VALUE))));
        List<BigDecimal> scaled = Arrays.stream(values)
                .mapToObj(value -> BigDecimal.valueOf(value).scaleByPowerOfTen(-exponent))
                .toList();
        int exact = scaled.stream()
                .mapToInt(value -> value.setScale(enough + 4, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .scale())
                .max()
                .orElse(0);
        int decimals = Math.max(0, exact <= enough + 1 ? exact : enough);
        return new Column(
                scaled.stream()
                        .map(value -> value.setScale(decimals, RoundingMode.HALF_UP)
                                .toPlainString()
                                .replace('-', '−'))
                        .toList(),
                exponent);
    }

    private static BigDecimal inSteps(double value, BigDecimal step) {
        return BigDecimal.valueOf(value).divide(step, MathContext.DECIMAL128);
    }
}
