package dev.burin.animation;

/**
 * Finds the values between two keyframes.
 *
 * @param <T> the type of the values
 */
@FunctionalInterface
public interface Interpolator<T> {
    /** Returns the value that lies a fraction of the way from one to the other. It is above 0 and below 1. */
    T between(T from, T to, double fraction);
}
