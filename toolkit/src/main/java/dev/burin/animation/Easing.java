package dev.burin.animation;

/** The pace of the change from one keyframe to the next. */
@FunctionalInterface
public interface Easing {
    /** An even pace. */
    Easing LINEAR = fraction -> fraction;

    /** Starts from rest and comes to rest. */
    Easing SMOOTH = fraction -> fraction * fraction * (3 - 2 * fraction);

    /** Holds each keyframe until the next. */
    Easing STEP = fraction -> 0;

    /** Returns how much of the change is made, from 0 to 1, once a fraction of its time has passed. */
    double apply(double fraction);
}
