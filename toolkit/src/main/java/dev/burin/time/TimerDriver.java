package dev.burin.time;

import java.time.Duration;

/**
 * What calls {@link TimerManager#tick}. It may sleep whenever its manager has no clients. Its methods are called on the
 * manager's thread.
 */
public interface TimerDriver {
    /** Returns the time, on the scale of the ticks. It never goes back. */
    Duration now();

    /** Hears that a manager with no clients has gained one, and needs ticks again. */
    default void wake() {}

    /** Hears that the manager has lost its last client. */
    default void sleep() {}
}
