package dev.burin.time;

import java.time.Duration;

/**
 * What calls {@link TimerManager#tick}. It may sleep whenever its manager has no clients. It is woken and put to
 * sleep on the manager's thread.
 */
public interface TimerDriver {
    /** Returns the time, on the scale of the ticks. It never goes back. */
    Duration now();

    /** Tells whether the current thread may use the manager. A driver that ticks on just one thread should say. */
    default boolean isDriverThread() {
        return true;
    }

    /** Hears that a manager with no clients has gained one, and needs ticks again. */
    default void wake() {}

    /** Hears that the manager has lost its last client. */
    default void sleep() {}
}
