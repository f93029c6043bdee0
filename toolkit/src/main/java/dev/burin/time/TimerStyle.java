package dev.burin.time;

/** What becomes of a timer client after a tick. */
public enum TimerStyle {
    /** It is unregistered. */
    ONCE,
    /** It gets a tick for every interval, however late. */
    PERIODIC,
    /** It gets one tick for all the intervals that were missed, and then keeps to its beat. */
    PERIODIC_SKIP
}
