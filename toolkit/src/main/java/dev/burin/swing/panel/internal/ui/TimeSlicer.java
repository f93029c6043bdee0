package dev.burin.swing.panel.internal.ui;

import java.awt.EventQueue;
import java.util.function.BooleanSupplier;

/** Runs work that needs the event thread a few milliseconds at a time, so that input gets in between. */
public final class TimeSlicer {
    private static final long SLICE_NANOS = 8_000_000;

    private int run;

    /** Abandons any earlier work, calls {@code step} until it returns false, and then calls {@code done}. */
    public void start(BooleanSupplier step, Runnable done) {
        int own = ++run;
        EventQueue.invokeLater(() -> resume(own, step, done));
    }

    public void stop() {
        run++;
    }

    private void resume(int own, BooleanSupplier step, Runnable done) {
        long start = System.nanoTime();
        while (own == run) {
            if (!step.getAsBoolean()) {
                done.run();
                return;
            }
            if (System.nanoTime() - start > SLICE_NANOS) {
                EventQueue.invokeLater(() -> resume(own, step, done));
                return;
            }
        }
    }
}
