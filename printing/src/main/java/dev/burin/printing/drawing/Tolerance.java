package dev.burin.printing.drawing;

import dev.burin.geometry.internal.check.Require;
import dev.burin.printing.drawing.internal.data.Codec;
import dev.burin.printing.drawing.internal.data.Property;
import dev.burin.printing.drawing.internal.data.Schema;
import dev.burin.printing.drawing.internal.data.Values;
import org.jspecify.annotations.Nullable;

/** How far a size may stray. Deviations are in the unit that the sheet states, or in degrees. Immutable. */
public final class Tolerance {
    /** How a tolerance is written. More may come. */
    public enum Kind {
        NONE,
        SYMMETRIC,
        DEVIATIONS,
        LIMITS,
        BASIC,
        REFERENCE
    }

    private static final Schema SCHEMA = new Schema();
    private static final Property<Kind> KIND = SCHEMA.required("kind", Codec.ofEnum(Kind.class));
    private static final Property<Double> UPPER = SCHEMA.add("upper", Codec.NUMBER, 0.0);
    private static final Property<Double> LOWER = SCHEMA.add("lower", Codec.NUMBER, 0.0);
    static final Codec<Tolerance> CODEC = SCHEMA.codec(Tolerance::new, tolerance -> tolerance.values);

    /** The sheet's general tolerance applies. */
    public static final Tolerance NONE = of(Kind.NONE, 0, 0);
    /** The size is theoretically exact, and is written in a box. */
    public static final Tolerance BASIC = of(Kind.BASIC, 0, 0);
    /** The size is for information, and is written in brackets. */
    public static final Tolerance REFERENCE = of(Kind.REFERENCE, 0, 0);

    private final Values values;

    private Tolerance(Values values) {
        this.values = values;
        Require.that(upper() >= lower(), "the upper deviation must not be less than the lower");
    }

    private static Tolerance of(Kind kind, double upper, double lower) {
        return new Tolerance(
                Values.NONE.with(KIND, kind).with(UPPER, upper + 0.0).with(LOWER, lower + 0.0));
    }

    /** Returns the same deviation each way, as in "20 ±0.1". */
    public static Tolerance symmetric(double deviation) {
        return of(Kind.SYMMETRIC, Require.positive(deviation, "deviation"), -deviation);
    }

    /** Returns two signed deviations, which are written one over the other after the size. */
    public static Tolerance deviations(double upper, double lower) {
        return of(Kind.DEVIATIONS, upper, lower);
    }

    /** Returns two signed deviations, which are added to the size and written in its place. */
    public static Tolerance limits(double upper, double lower) {
        return of(Kind.LIMITS, upper, lower);
    }

    public Kind kind() {
        return values.get(KIND);
    }

    public double upper() {
        return values.get(UPPER);
    }

    public double lower() {
        return values.get(LOWER);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tolerance that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "Tolerance" + values;
    }
}
