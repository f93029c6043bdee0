package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.packed.Vertices;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tells from a sample of coordinates how they were stored: as floats, with so many decimals, or with so many
 * significant digits. The answer is the <i>step</i> between neighbouring values where that is widest, so each
 * coordinate is within half a step of the truth. It is never finer than the floats of a mesh.
 */
public final class Rounding {
    private static final int SAMPLED_POINTS = 1024;
    private static final int MAX_DIGITS = 13;
    // A designer's round numbers are not rounding. It takes many values that need the last digit, and a fine step.
    private static final int MIN_WITNESSES = 6;
    private static final double MAX_RELATIVE_STEP = 2e-3;

    // A mesh that lies more than this many of its sizes from zero keeps its floats relative to its middle.
    private static final double FAR = 16;

    // The powers of ten that are met in practice, with 1 in the middle.
    private static final double[] POWERS =
            IntStream.range(-24, 24).mapToDouble(power -> Math.pow(10, power)).toArray();

    private Rounding() {}

    /** Returns the step of X, Y, Z triples as a file gave them. Values that are not finite are ignored. */
    public static double step(double[] positions) {
        return step(positions.length / 3, at -> positions[at]);
    }

    /** Returns the step of a mesh's vertices. Decimals show through floats, unless the mesh has its own origin. */
    public static double step(Vertices vertices) {
        float[] xyz = vertices.xyz();
        return Math.max(Math.ulp((float) vertices.magnitude()), step(vertices.count(), at -> xyz[at]));
    }

    private static double step(int points, IntToDoubleFunction coordinate) {
        int count = Math.min(points, SAMPLED_POINTS);
        var sample = new double[3 * count];
        Arrays.setAll(sample, i -> coordinate.applyAsDouble(3 * (int) ((long) (i / 3) * points / count) + i % 3));
        double largest = Arrays.stream(sample)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        double size = diagonal(sample);
        double[] values = distinctAbove(1e-9 * largest, sample);
        boolean floats = Arrays.stream(values).allMatch(value -> value == (float) value);
        double decimal = decimalStep(values, floats);
        // Floats that were then printed in full are still only floats.
        boolean wereFloats = floats
                || (decimal > 0 && Arrays.stream(values).allMatch(v -> Math.abs(v - (float) v) <= 0.51 * decimal));
        double binary = Math.ulp((float) (wereFloats ? largest : largest > FAR * size ? size : largest));
        return Math.max(binary, decimal <= MAX_RELATIVE_STEP * size ? decimal : 0);
    }

    static double diagonal(double[] xyz) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.MAX_VALUE;
            double high = -Double.MAX_VALUE;
            for (int at = axis; at < xyz.length; at += 3) {
                low = Double.isFinite(xyz[at]) ? Math.min(low, xyz[at]) : low;
                high = Double.isFinite(xyz[at]) ? Math.max(high, xyz[at]) : high;
            }
            squared += high > low ? (high - low) * (high - low) : 0;
        }
        return Math.sqrt(squared);
    }

    private static double[] distinctAbove(double noise, double[] sample) {
        var values = new double[sample.length];
        Arrays.setAll(values, i -> Math.abs(sample[i]));
        Arrays.sort(values);
        int count = 0;
        for (double value : values) {
            if (value > (count == 0 ? noise : values[count - 1]) && Double.isFinite(value)) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    /** Returns the last place of the largest value that needs the most digits, or 0 if too few values bear it out. */
    private static double decimalStep(double[] rising, boolean floats) {
        int mostDigits = 0;
        int widest = 0;
        var places = new int[rising.length];
        var digits = new int[rising.length];
        for (int i = 0; i < rising.length; i++) {
            int first = (int) Math.floor(Math.log10(rising[i]));
            digits[i] = 1;
            while (!endsAt(rising[i], first + 1 - digits[i], floats)) {
                if (++digits[i] > MAX_DIGITS) {
                    return 0;
                }
            }
            places[i] = first + 1 - digits[i];
            if (digits[i] >= mostDigits) {
                mostDigits = digits[i];
                widest = places[i];
            }
        }
        int witnesses = 0;
        for (int i = 0; i < rising.length; i++) {
            witnesses += digits[i] == mostDigits || places[i] == widest ? 1 : 0;
        }
        return witnesses >= MIN_WITNESSES ? Math.pow(10, widest) : 0;
    }

    private static boolean endsAt(double value, int place, boolean floats) {
        double unit = place >= -POWERS.length / 2 && place < POWERS.length / 2
                ? POWERS[place + POWERS.length / 2]
                : Math.pow(10, place);
        double rounded = Math.rint(value / unit) * unit;
        return floats ? (float) rounded == value : Math.abs(rounded - value) <= 2 * Math.ulp(value);
    }
}
