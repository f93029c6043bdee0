package dev.burin.scene;

import dev.burin.geometry.internal.check.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The dashes and gaps along a line, in points. Immutable. */
public final class LinePattern {
    public static final LinePattern SOLID = of();
    public static final LinePattern DASHED = of(6, 3);
    public static final LinePattern DOTTED = of(1, 2.5);
    /** The long dash and dot of a centre line. */
    public static final LinePattern DASH_DOT = of(12, 3, 1.5, 3);

    private final double[] lengths;

    private LinePattern(double[] lengths) {
        this.lengths = lengths;
    }

    /** Returns a pattern of up to four pairs: a dash's length and then a gap's, each from 0.1 to 1000. */
    public static LinePattern of(double... lengths) {
        Require.that(lengths.length % 2 == 0 && lengths.length <= 8, "lengths must be up to 4 pairs of dash and gap");
        Arrays.stream(lengths).forEach(length -> Require.inRange(length, 0.1, 1000, "each of lengths"));
        return new LinePattern(lengths.clone());
    }

    /** Returns a copy of the lengths. A solid line has none. */
    public double[] lengths() {
        return lengths.clone();
    }

    public boolean isSolid() {
        return lengths.length == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinePattern that && Arrays.equals(lengths, that.lengths);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(lengths);
    }

    @Override
    public String toString() {
        return "LinePattern" + Arrays.toString(lengths);
    }
}
