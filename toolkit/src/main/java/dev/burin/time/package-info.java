/**
 * Timed callbacks, so that animations run without holding the event thread. The package knows no GUI: a driver tells a
 * {@link dev.burin.time.TimerManager} what time it is.
 */
@NullMarked
package dev.burin.time;

import org.jspecify.annotations.NullMarked;
