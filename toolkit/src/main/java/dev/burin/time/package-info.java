/**
 * Timed callbacks, so that animations run without holding the event thread. The package knows no GUI: a driver tells a
 * {@link dev.burin.time.TimerManager} what time it is. A manager and its clients belong to the thread that ticks it.
 */
@NullMarked
package dev.burin.time;

import org.jspecify.annotations.NullMarked;
