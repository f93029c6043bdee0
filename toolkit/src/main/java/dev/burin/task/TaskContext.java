package dev.burin.task;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * What a piece of work needs from whoever runs it: a place to report progress, word of cancellation, and threads.
 * Thread-safe.
 */
public final class TaskContext {
    /** The toolkit's own threads. They are daemons and end when idle, so they never keep a program alive. */
    static final Executor WORKERS = Executors.newCachedThreadPool(work -> {
        var thread = new Thread(work, "burin-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final Executor executor;
    private final BooleanSupplier cancelled;
    private final DoubleConsumer progress;

    TaskContext(Executor executor, BooleanSupplier cancelled, DoubleConsumer progress) {
        this.executor = executor;
        this.cancelled = cancelled;
        this.progress = progress;
    }

    /** Returns a context that nobody watches or cancels, on the toolkit's own threads. */
    public static TaskContext unattended() {
        return unattended(WORKERS);
    }

    /** Returns a context that nobody watches or cancels, whose parallel loops borrow the given threads. */
    public static TaskContext unattended(Executor executor) {
        Objects.requireNonNull(executor, "executor");
        return new TaskContext(executor, () -> false, fraction -> {});
    }

    /**
     * Ends the work if it is no longer wanted. Call it at least twenty times a second.
     *
     * @throws CancellationException if the task was cancelled
     */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("cancelled");
        }
    }

    /** Reports the fraction done, from 0 to 1, and checks for cancellation. */
    public void report(double fraction) {
        checkCancelled();
        progress.accept(clamped(fraction));
    }

    /** Returns the context for one stage, whose 0 to 1 is this context's {@code from} to {@code to}. */
    public TaskContext stage(double from, double to) {
        return new TaskContext(
                executor, cancelled, fraction -> progress.accept(clamped(from + fraction * (to - from))));
    }

    /**
     * Runs {@code body} for each index below {@code count}, on every core, and returns when all have ended. The
     * calling thread takes part, so a busy executor slows the loop but cannot block it. The first failure stops the
     * loop and is thrown here.
     */
    public void forEach(int count, IntConsumer body) {
        forEach(count, () -> body, IntConsumer::accept);
    }

    /** As {@link #forEach(int, IntConsumer)}, giving each thread a scratch object of its own. */
    public <S> void forEach(int count, Supplier<S> scratch, ObjIntConsumer<S> body) {
        new ParallelLoop<>(this, count, scratch, body).run(executor);
    }

    private static double clamped(double fraction) {
        return fraction > 0 ? Math.min(1, fraction) : 0;
    }
}
