package dev.burin.time;

import java.time.Duration;

/** One call of a timer client. Times count from an origin of the driver's choosing. Immutable. */
public final class Tick {
    private final Duration requestedTime;
    private final Duration actualTime;

    Tick(Duration requestedTime, Duration actualTime) {
        this.requestedTime = requestedTime;
        this.actualTime = actualTime;
    }

    /** Returns when the tick was due. */
    public Duration requestedTime() {
        return requestedTime;
    }

    /** Returns when it came, which is never earlier than it was due. */
    public Duration actualTime() {
        return actualTime;
    }

    @Override
    public String toString() {
        return "Tick[requested " + requestedTime + ", actual " + actualTime + "]";
    }
}
