package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;

/** The values that one parameter of a curve or surface takes. Either end may be infinite. Immutable. */
public final class ParameterRange {
    static final ParameterRange ENDLESS = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final ParameterRange FULL_TURN = new ParameterRange(new double[] {0, 2 * Math.PI}, true);

    private final double[] breakpoints;
    private final boolean periodic;

    /** Takes over distinct rising values, the ends among them. */
    ParameterRange(double[] breakpoints, boolean periodic) {
        this.breakpoints = breakpoints;
        this.periodic = periodic;
    }

    static ParameterRange of(double min, double max) {
        return new ParameterRange(new double[] {min, max}, false);
    }

    public double min() {
        return breakpoints[0];
    }

    public double max() {
        return breakpoints[breakpoints.length - 1];
    }

    /** Returns the distance between the ends, which is the period if there is one. */
    public double length() {
        return max() - min();
    }

    /** Tells whether the ends meet, so that any value may be used and repeats one within the range. */
    public boolean isPeriodic() {
        return periodic;
    }

    /**
     * Returns two rising values, and between them those at which one smooth piece ends and the next starts, such as a
     * B-spline's knots.
     */
    public double[] breakpoints(double from, double to) {
        Require.that(from <= to, "from must not exceed to");
        Require.that(!periodic || to - from <= 1e4 * length(), "the values must be within 10,000 periods");
        var found = new DoubleList();
        found.add(from);
        double margin = Double.isFinite(to - from) ? 1e-9 * (to - from) : 0;
        double firstShift = periodic ? Math.floor((from - min()) / length()) * length() : 0;
        int periods = periodic ? 2 + (int) ((to - from) / length()) : 1;
        for (int period = 0; period < periods; period++) {
            double shift = periodic ? firstShift + period * length() : 0;
            for (int i = periodic ? 1 : 0; i < breakpoints.length; i++) {
                double value = breakpoints[i] + shift;
                if (value > found.get(found.size() - 1) + margin && value < to - margin) {
                    found.add(value);
                }
            }
        }
        found.add(to);
        return found.toArray();
    }

    /** Returns the value within the range that stands for another: by the period, or else the nearer end. */
    double reduce(double value) {
        if (value >= min() && value <= max()) {
            return value;
        }
        double inside = periodic ? value - Math.floor((value - min()) / length()) * length() : value;
        return Math.max(min(), Math.min(max(), inside));
    }

    /** Holds a value to the ends, unless they meet. */
    double limit(double value) {
        return periodic ? value : reduce(value);
    }

    /** Returns the repeat of a value that is nearest to another. */
    double unwrap(double value, double near) {
        return periodic ? value + Math.rint((near - value) / length()) * length() : value;
    }

    /** Returns the ends of so many steps across a finite range, which are shorter where its pieces are. */
    double[] samples(int count) {
        int pieces = pieceCount();
        var values = new double[count + 1];
        for (int i = 0; i < count; i++) {
            double place = (double) i * pieces / count;
            int piece = (int) place;
            values[i] = breakpoints[piece] + (place - piece) * (breakpoints[piece + 1] - breakpoints[piece]);
        }
        values[count] = max();
        return values;
    }

    int pieceCount() {
        return breakpoints.length - 1;
    }

    ParameterRange closed() {
        return new ParameterRange(breakpoints, true);
    }

    @Override
    public String toString() {
        return "[" + min() + ", " + max() + (periodic ? "], periodic" : "]");
    }
}
