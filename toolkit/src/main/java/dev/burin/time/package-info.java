/**
 * Timed callbacks, so that animations run without holding the event thread. The package knows no GUI: a driver tells a
 * {@link dev.burin.time.TimerManager} what time it is. A manager and its clients belong to the thread that ticks it.
 *
 * <p>The manager is a timing wheel. Each client has one request, which waits in the bucket of its time, or in a
 * spillover if that is over a second away; the spillover is dealt out at each turn of the wheel. A tick moves a cursor
 * through the buckets up to the present, and serves each in order of priority.
 */
@NullMarked
package dev.burin.time;

import org.jspecify.annotations.NullMarked;
