package dev.burin.swing;

import dev.burin.time.TimerDriver;
import dev.burin.time.TimerManager;
import java.time.Duration;

/**
 * Ticks a timer manager on the event thread, and sleeps while it has no clients, so that an idle program uses no
 * processor time and can exit. Use its managers on the event thread only.
 */
public final class SwingTimerDriver {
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
        timer.addActionListener(event -> manager.tick(manager.now()));
        return manager;
    }

    private record Driver(javax.swing.Timer timer, long origin) implements TimerDriver {
        @Override
        public Duration now() {
            return Duration.ofNanos(System.nanoTime() - origin);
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
