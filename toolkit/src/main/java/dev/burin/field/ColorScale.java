package dev.burin.field;

import dev.burin.geometry.internal.check.Require;
import java.awt.Color;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A colour map laid over a range of values, smoothly or in equal bands. Immutable, and compared by value. */
public final class ColorScale {
    private static final int MAX_BANDS = 256;
    private static final Color MISSING = new Color(0x9A9A9A);

    private final ColorMap map;
    private final double min;
    private final double max;
    private final int bands;
    private final @Nullable Color below;
    private final @Nullable Color above;
    private final Color nan;

    private ColorScale(
            ColorMap map, double min, double max, int bands, @Nullable Color below, @Nullable Color above, Color nan) {
        Require.that(
                min < max && Double.isFinite(max - min),
                "a range must run from a finite number to a greater one, not from " + min + " to " + max);
        this.map = Objects.requireNonNull(map, "map");
        this.min = min;
        this.max = max;
        this.bands = bands;
        this.below = below;
        this.above = above;
        this.nan = Objects.requireNonNull(nan, "color");
    }

    /** Returns a smooth scale, in which values beyond the range take the colours of its ends, and NaN is grey. */
    public static ColorScale of(ColorMap map, double min, double max) {
        return new ColorScale(map, min, max, 0, null, null, MISSING);
    }

    public ColorScale withMap(ColorMap newMap) {
        return new ColorScale(newMap, min, max, bands, below, above, nan);
    }

    public ColorScale withRange(double newMin, double newMax) {
        return new ColorScale(map, newMin, newMax, bands, below, above, nan);
    }

    /** Divides the range into up to 256 equal bands, or with 0 makes it smooth. A band includes its lower edge. */
    public ColorScale withBands(int count) {
        Require.that(count >= 0 && count <= MAX_BANDS, "bands must be from 0 to " + MAX_BANDS + ", not " + count);
        return new ColorScale(map, min, max, count, below, above, nan);
    }

    /** Widens the range to round numbers, and divides it into no more than so many bands whose edges are round too. */
    public ColorScale withRoundBands(int most) {
        Require.that(most >= 2 && most <= MAX_BANDS, "most must be from 2 to " + MAX_BANDS + ", not " + most);
        double[] edges = RoundNumbers.covering(min, max, most);
        // An end that misses a round number only by a rounding stays, or the peak would count as out of range.
        return withRange(Math.min(min, edges[0]), Math.max(max, edges[edges.length - 1]))
                .withBands(edges.length - 1);
    }

    /** Sets the colour of values under the range, or with null lets them take that of its lower end. */
    public ColorScale withBelowColor(@Nullable Color color) {
        return new ColorScale(map, min, max, bands, color, above, nan);
    }

    /** Sets the colour of values over the range, or with null lets them take that of its upper end. */
    public ColorScale withAboveColor(@Nullable Color color) {
        return new ColorScale(map, min, max, bands, below, color, nan);
    }

    /** Sets the colour of faces that have a NaN for their value, or at any of their vertices. */
    public ColorScale withNanColor(Color color) {
        return new ColorScale(map, min, max, bands, below, above, color);
    }

    public ColorMap map() {
        return map;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** Counts the bands, of which a smooth scale has 0. */
    public int bands() {
        return bands;
    }

    public Optional<Color> belowColor() {
        return Optional.ofNullable(below);
    }

    public Optional<Color> aboveColor() {
        return Optional.ofNullable(above);
    }

    public Color nanColor() {
        return nan;
    }

    /** Returns, in rising order, the edges of the bands or, for a smooth scale, some round values in its range. */
    public double[] levels() {
        return bands == 0 ? RoundNumbers.within(min, max, 8) : RoundNumbers.dividing(min, max, bands);
    }

    /** Returns the colour of any value, before lighting. */
    public Color colorOf(double value) {
        if (Double.isNaN(value)) {
            return nan;
        }
        if (value < min || value > max) {
            return Objects.requireNonNullElse(value < min ? below : above, colorAt(value < min ? 0 : 1));
        }
        return colorAt((value - min) / (max - min));
    }

    /** Returns the colour at a fraction of the range. The end bands have the map's ends, to use all its contrast. */
    Color colorAt(double fraction) {
        if (bands <= 1) {
            return map.colorAt(bands == 0 ? fraction : 0.5);
        }
        return map.colorAt(Math.min(bands - 1, Math.floor(fraction * bands + 1e-9)) / (bands - 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorScale that
                && map.equals(that.map)
                && Double.compare(min, that.min) == 0
                && Double.compare(max, that.max) == 0
                && bands == that.bands
                && Objects.equals(below, that.below)
                && Objects.equals(above, that.above)
                && nan.equals(that.nan);
    }

    @Override
    public int hashCode() {
        return Objects.hash(map, min, max, bands, below, above, nan);
    }

    @Override
    public String toString() {
        return "ColorScale[" + min + " to " + max + (bands == 0 ? "" : " in " + bands + " bands") + "]";
    }
}
