package dev.burin.time;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that wants ticks from a {@link TimerManager}. Subclass it, or wrap a callback with {@link #of}. At first it
 * is periodic, every tenth of a second, with priority 0. It belongs to its manager's thread.
 */
public abstract class TimerClient {
    // Keeps every sum of times within a long of nanoseconds.
    static final Duration MAX_TIME = Duration.ofDays(36_500);

    @Nullable
    TickRequest request;

    private Duration interval = Duration.ofMillis(100);
    private TimerStyle style = TimerStyle.PERIODIC;
    private int priority;
    private boolean last;

    /** Makes a client with the default settings. */
    protected TimerClient() {}

    /** Returns a client that hands its ticks to a callback. */
    public static TimerClient of(Consumer<Tick> callback) {
        Objects.requireNonNull(callback, "callback");
        return new TimerClient() {
            @Override
            protected void onTick(Tick tick) {
                callback.accept(tick);
            }
        };
    }

    /** Handles a tick. It may change, register or unregister any client. Whatever it throws is only logged. */
    protected abstract void onTick(Tick tick);

    public final Duration interval() {
        return interval;
    }

    /** Sets the time between ticks. A tick that is already requested keeps its time. */
    public final TimerClient setInterval(Duration newInterval) {
        checkThread();
        if (newInterval.compareTo(Duration.ZERO) <= 0 || newInterval.compareTo(MAX_TIME) > 0) {
            throw new IllegalArgumentException("interval must be above zero and at most a century, not " + newInterval);
        }
        interval = newInterval;
        return this;
    }

    public final TimerStyle style() {
        return style;
    }

    public final TimerClient setStyle(TimerStyle newStyle) {
        checkThread();
        style = Objects.requireNonNull(newStyle, "style");
        return this;
    }

    public final int priority() {
        return priority;
    }

    /** Sets the order among clients that are due in one bucket: higher goes first. */
    public final TimerClient setPriority(int newPriority) {
        checkThread();
        priority = newPriority;
        return this;
    }

    public final boolean isLast() {
        return last;
    }

    /** Asks to follow the other clients in a bucket whatever their priorities, as a redraw would. */
    public final TimerClient setLast(boolean newLast) {
        checkThread();
        last = newLast;
        return this;
    }

    public final boolean isRegistered() {
        return request != null;
    }

    /** Returns when the next tick is due, if the client is registered. During a tick, that is the tick's own time. */
    public final Optional<Duration> nextRequestTime() {
        return Optional.ofNullable(request).map(pending -> Duration.ofNanos(pending.time));
    }

    /**
     * Moves the next tick, from which later periods then count. A time that has passed is served by the manager's next
     * tick.
     *
     * @throws IllegalStateException if the client is not registered
     */
    public final TimerClient setNextRequestTime(Duration time) {
        if (request == null) {
            throw new IllegalStateException("a client must be registered before its next request time can be set");
        }
        request.manager.move(this, time);
        return this;
    }

    /** Leaves whichever manager the client is registered with. It gets no more ticks, not even those already due. */
    public final void unregister() {
        if (request != null) {
            request.manager.unregister(this);
        }
    }

    private void checkThread() {
        TickRequest pending = request;
        if (pending != null) {
            pending.manager.checkThread();
        }
    }
}
