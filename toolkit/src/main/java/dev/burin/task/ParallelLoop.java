package dev.burin.task;

import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a loop whose indices are handed out in order to whichever thread is free. */
final class ParallelLoop<S> {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final TaskContext context;
    private final int count;
    private final Supplier<S> scratch;
    private final ObjIntConsumer<S> body;
    // Every thread takes one index past the end, which could overflow an int.
    private final AtomicLong next = new AtomicLong();
    private int busyThreads;
    private @Nullable Throwable failure;

    ParallelLoop(TaskContext context, int count, Supplier<S> scratch, ObjIntConsumer<S> body) {
        this.context = context;
        this.count = count;
        this.scratch = scratch;
        this.body = body;
    }

    void run(Executor executor) {
        try {
            for (int helpers = Math.min(CORES, count) - 1; helpers > 0; helpers--) {
                executor.execute(this::work);
            }
        } catch (RejectedExecutionException full) {
            // The threads that were had do all the work.
        }
        work();
        Throwable first = awaitHelpers();
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
        if (first != null) {
            // Other JVM languages throw checked exceptions without declaring them.
            throw new CompletionException(first);
        }
    }

    private void work() {
        synchronized (this) {
            if (next.get() >= count) {
                return;
            }
            busyThreads++;
        }
        Throwable thrown = null;
        try {
            S mine = scratch.get();
            for (long index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                context.checkCancelled();
                body.accept(mine, (int) index);
            }
        } catch (Exception | Error problem) {
            thrown = problem;
            next.set(count);
        }
        leave(thrown);
    }

    private synchronized void leave(@Nullable Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        busyThreads--;
        notifyAll();
    }

    // Helpers still write to the caller's arrays, so an interrupt must not cut the wait short.
    private synchronized @Nullable Throwable awaitHelpers() {
        boolean interrupted = false;
        while (busyThreads > 0) {
            try {
                wait();
            } catch (InterruptedException interrupt) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return failure;
    }
}
