package dev.burin.task;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;

/**
 * Work that runs in the background, with its progress and a way to cancel it. Thread-safe.
 *
 * <p>A task never needs the event thread to finish, so waiting for it there cannot deadlock.
 *
 * @param <T> the result
 */
public final class Task<T> {
    /** The body of a task. */
    @FunctionalInterface
    public interface Work<T> {
        /** Does the work, reporting to the context as it goes. */
        T run(TaskContext context) throws Exception;
    }

    // Listeners usually repaint, so they hear of no step smaller than this.
    private static final double MIN_STEP = 0.002;

    private final CompletableFuture<T> outcome = new CompletableFuture<>();
    private final List<DoubleConsumer> listeners = new CopyOnWriteArrayList<>();
    // Taken by the thread that runs the work, or by a cancel that comes first.
    private final AtomicBoolean claimed = new AtomicBoolean();
    private volatile boolean cancelled;
    private volatile double progress;

    private Task() {}

    /** Starts work on the toolkit's own threads. */
    public static <T> Task<T> start(Work<T> work) {
        return start(work, TaskContext.WORKERS);
    }

    /** Starts work on the host's executor, which also lends the threads for its parallel loops. */
    public static <T> Task<T> start(Work<T> work, Executor executor) {
        Objects.requireNonNull(work, "work");
        var task = new Task<T>();
        executor.execute(() -> task.run(work, executor));
        return task;
    }

    /** Returns the fraction done, from 0 to 1. It never goes down. */
    public double progress() {
        return progress;
    }

    /** Adds a listener for the fraction done. It is called on a worker thread. */
    public void addProgressListener(DoubleConsumer listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
    }

    public void removeProgressListener(DoubleConsumer listener) {
        listeners.remove(listener);
    }

    /** Asks the work to stop. The task is done once it has stopped and cleaned up, or at once if it has not begun. */
    public void cancel() {
        cancelled = true;
        if (claimed.compareAndSet(false, true)) {
            outcome.completeExceptionally(new CancellationException("cancelled"));
        }
    }

    /** Tells whether the work has ended, in any way. */
    public boolean isDone() {
        return outcome.isDone();
    }

    /**
     * Waits for the work to end, and returns its result.
     *
     * @throws ExecutionException if the work failed, with what it threw as the cause
     * @throws CancellationException if it was cancelled
     */
    public T await() throws ExecutionException, InterruptedException {
        return outcome.get();
    }

    /** Waits at most so long for the work to end, and tells whether it has. */
    public boolean await(Duration timeout) throws InterruptedException {
        try {
            outcome.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException | CancellationException | TimeoutException noResult) {
            return outcome.isDone();
        }
    }

    /** Returns a future of the result. Cancelling it cancels the task. */
    public CompletableFuture<T> future() {
        var future = new CompletableFuture<T>();
        var unusedForward = outcome.handle(
                (value, failure) -> failure == null ? future.complete(value) : future.completeExceptionally(failure));
        var unusedBackward = future.whenComplete((value, failure) -> {
            if (future.isCancelled()) {
                cancel();
            }
        });
        return future;
    }

    private void run(Work<T> work, Executor executor) {
        if (!claimed.compareAndSet(false, true)) {
            return;
        }
        try {
            var context = new TaskContext(executor, () -> cancelled, this::advance);
            context.checkCancelled();
            T value = work.run(context);
            advance(1);
            outcome.complete(value);
        } catch (Exception | Error failure) {
            outcome.completeExceptionally(failure);
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized void advance(double fraction) {
        if (fraction < progress + MIN_STEP && (fraction < 1 || progress == 1)) {
            return;
        }
        progress = fraction;
        for (DoubleConsumer listener : listeners) {
            try {
                listener.accept(fraction);
            } catch (RuntimeException failure) {
                System.getLogger("dev.burin").log(System.Logger.Level.WARNING, "A progress listener failed", failure);
            }
        }
    }
}
