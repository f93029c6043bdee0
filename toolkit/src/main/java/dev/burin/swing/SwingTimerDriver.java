package dev.burin.swing;

import dev.burin.time.TimerDriver;
import dev.burin.time.TimerManager;
import java.awt.EventQueue;
import java.time.Duration;

/**
 * Ticks a timer manager on the event thread, and sleeps while it has no clients, so that an idle program uses no
 * processor time and can exit. A change to its managers or their clients from another thread throws.
 */
public final class SwingTimerDriver {
    // A slow client's missed ticks hold the event thread for no longer than this and one more tick.
    private static final Duration BUDGET = Duration.ofMillis(10);
    private static final TimerManager SHARED = newManager();

    private SwingTimerDriver() {}

    /** Returns the manager that every canvas uses unless it is given another. */
    public static TimerManager sharedManager() {
        return SHARED;
    }

    /** Returns a manager with a driver of its own. */
    public static TimerManager newManager() {
        var timer = new javax.swing.Timer(1000 / TimerManager.DEFAULT_BUCKETS, null);
        var manager = new TimerManager(TimerManager.DEFAULT_BUCKETS, new Driver(timer, System.nanoTime()));
        timer.addActionListener(event -> manager.tick(manager.now(), BUDGET));
        return manager;
    }

    private record Driver(javax.swing.Timer timer, long origin) implements TimerDriver {
        @Override
        public Duration now() {
            return Duration.ofNanos(System.nanoTime() - origin);
        }

        @Override
        public boolean isDriverThread() {
            return EventQueue.isDispatchThread();
        }

        @Override
        public void wake() {
            timer.start();
        }

        @Override
        public void sleep() {
            timer.stop();
        }
    }
}
