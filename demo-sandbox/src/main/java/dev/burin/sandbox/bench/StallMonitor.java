package dev.burin.sandbox.bench;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Measures the longest that the event thread keeps an event waiting. */
final class StallMonitor implements AutoCloseable {
    private static final long PAUSE_NANOS = 2_000_000;

    private final AtomicLong longest = new AtomicLong();
    private volatile boolean stopped;

    StallMonitor() {
        var thread = new Thread(this::watch, "stall watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns the longest wait in milliseconds since the last call, once the events now queued are done. */
    double lap() {
        ping(System.nanoTime());
        return longest.getAndSet(0) / 1e6;
    }

    @Override
    public void close() {
        stopped = true;
    }

    // The wait counts from when the event was due, so that a pause of the whole JVM cannot slip between two of them.
    private void watch() {
        long due = System.nanoTime();
        while (!stopped) {
            due = ping(due) + PAUSE_NANOS;
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** Returns when the event thread took the event. */
    private long ping(long due) {
        Supplier<Long> event = () -> {
            long now = System.nanoTime();
            longest.accumulateAndGet(now - due, Math::max);
            return now;
        };
        return CompletableFuture.supplyAsync(event, EventQueue::invokeLater).join();
    }
}
