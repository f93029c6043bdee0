package dev.burin.animation;

import dev.burin.geometry.internal.check.Require;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Values at times, counted from the start of an animation. The first holds before its time and the last after it.
 * Immutable, though the values are not copied until a {@link Track} takes them.
 *
 * @param <T> the type of the values
 */
public final class Keyframes<T> {
    private static final Duration MAX_TIME = Duration.ofDays(3650);

    private final NavigableMap<Duration, T> values;
    private final Easing easing;

    private Keyframes(NavigableMap<Duration, T> values, Easing easing) {
        this.values = values;
        this.easing = Objects.requireNonNull(easing, "easing");
    }

    /**
     * Returns values at their own times.
     *
     * @throws IllegalArgumentException if there are none, or a time is negative
     */
    public static <T> Keyframes<T> of(Map<Duration, ? extends T> values) {
        Require.that(!values.isEmpty(), "there must be at least 1 keyframe, not 0");
        NavigableMap<Duration, T> sorted = new TreeMap<>();
        values.forEach(
                (time, value) -> sorted.put(checked(time), Objects.requireNonNull(value, "the keyframe at " + time)));
        return new Keyframes<>(sorted, Easing.LINEAR);
    }

    /** Returns two or more values at equal intervals, with the first at the start and the last at the end. */
    public static <T> Keyframes<T> evenly(Duration duration, List<? extends T> values) {
        int count = values.size();
        Require.that(count >= 2, "there must be at least 2 values, not " + count);
        Require.that(
                checked(duration).toNanos() >= count,
                "a duration of " + duration + " is too short for " + count + " values");
        Map<Duration, T> timed = new HashMap<>();
        values.forEach(value -> timed.put(duration.multipliedBy(timed.size()).dividedBy(count - 1), value));
        return of(timed);
    }

    /** Returns the values in the order of their times. */
    public NavigableMap<Duration, T> values() {
        return Collections.unmodifiableNavigableMap(values);
    }

    public Easing easing() {
        return easing;
    }

    /** Sets the pace from each keyframe to the next, which is even at first. */
    public Keyframes<T> withEasing(Easing newEasing) {
        return new Keyframes<>(values, newEasing);
    }

    <U> Keyframes<U> map(Function<T, U> conversion) {
        NavigableMap<Duration, U> converted = new TreeMap<>();
        values.forEach((time, value) -> converted.put(time, conversion.apply(value)));
        return new Keyframes<>(converted, easing);
    }

    /** Returns the value at a time. At a keyframe's own, and where that holds, it is the very object. */
    T at(Duration time, Interpolator<T> interpolator) {
        Map.Entry<Duration, T> before = values.floorEntry(time);
        Map.Entry<Duration, T> after = values.higherEntry(time);
        if (before == null || after == null || before.getKey().equals(time)) {
            return Objects.requireNonNullElse(before, after).getValue();
        }
        double passed = (double) time.minus(before.getKey()).toNanos()
                / after.getKey().minus(before.getKey()).toNanos();
        double fraction = Require.finite(easing.apply(passed), "an easing's result");
        if (fraction <= 0 || fraction >= 1) {
            return (fraction <= 0 ? before : after).getValue();
        }
        return interpolator.between(before.getValue(), after.getValue(), fraction);
    }

    private static Duration checked(Duration time) {
        Require.that(
                !time.isNegative() && time.compareTo(MAX_TIME) <= 0,
                "a time must be from zero to ten years, not " + time);
        return time;
    }
}
