package dev.burin.sandbox.cli;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/** Measures the longest that the event thread keeps an event waiting. */
final class StallWatch implements AutoCloseable {
    private static final long PAUSE_NANOS = 2_000_000;

    private final AtomicLong longest = new AtomicLong();
    private volatile boolean stopped;

    StallWatch() {
        var thread = new Thread(this::watch, "stall watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns the longest wait in milliseconds since the last call, once the events now queued are done. */
    double lap() {
        ping();
        return longest.getAndSet(0) / 1e6;
    }

    @Override
    public void close() {
        stopped = true;
    }

    private void watch() {
        while (!stopped) {
            ping();
            java.util.concurrent.locks.LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private void ping() {
        long sent = System.nanoTime();
        CompletableFuture.runAsync(
                        () -> longest.accumulateAndGet(System.nanoTime() - sent, Math::max), EventQueue::invokeLater)
                .join();
    }
}
