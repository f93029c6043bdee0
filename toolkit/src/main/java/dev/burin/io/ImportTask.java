package dev.burin.io;

import dev.burin.scene.Segment;
import dev.burin.scene.internal.Nodes;
import dev.burin.task.Task;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An import that runs in the background. Thread-safe. Waiting for it, or for its {@link #future}, on the event thread
 * does not deadlock.
 */
public final class ImportTask {
    private final Task<ImportResult> loading;
    private final CompletableFuture<ImportResult> loaded;
    private final CompletableFuture<ImportResult> outcome = new CompletableFuture<>();
    private final List<Consumer<ImportStatus>> statusListeners = new CopyOnWriteArrayList<>();
    private final Path file;
    private final @Nullable Segment destination;
    private final boolean startedOnEventThread;
    private final AtomicBoolean finishing = new AtomicBoolean();
    private volatile boolean cancelled;

    private ImportTask(Task<ImportResult> loading, Importer options) {
        this.loading = loading;
        loaded = loading.future();
        file = options.file;
        destination = options.destination;
        startedOnEventThread = canAttachOnThisThread();
    }

    static ImportTask of(Task<ImportResult> loading, Importer options) {
        var task = new ImportTask(loading, options);
        var unused = task.loaded.whenComplete((result, failure) -> {
            if (failure == null && task.needsEventThread()) {
                EventQueue.invokeLater(task::finish);
            } else {
                task.finish();
            }
        });
        return task;
    }

    /** Returns the fraction done, from 0 to 1. It never goes down. */
    public double progress() {
        return loading.progress();
    }

    /** Adds a listener for the fraction done. It is called on a worker thread. */
    public void addProgressListener(DoubleConsumer listener) {
        loading.addProgressListener(listener);
    }

    public void removeProgressListener(DoubleConsumer listener) {
        loading.removeProgressListener(listener);
    }

    /** Adds a listener for the final status. It is called once, on any thread, and at once if the import has ended. */
    public void addStatusListener(Consumer<ImportStatus> listener) {
        statusListeners.add(Objects.requireNonNull(listener, "listener"));
        var unused = outcome.handle((result, failure) -> status())
                .thenAccept(status -> {
                    if (statusListeners.remove(listener)) {
                        listener.accept(status);
                    }
                })
                .exceptionally(failure -> {
                    System.getLogger("dev.burin").log(System.Logger.Level.WARNING, "A status listener failed", failure);
                    return null;
                });
    }

    public void removeStatusListener(Consumer<ImportStatus> listener) {
        statusListeners.remove(listener);
    }

    /** Asks the import to stop. Unless it has already ended, it leaves the scene as it was. */
    public void cancel() {
        cancelled = true;
        loading.cancel();
    }

    /** Tells whether the import has ended, in any way. */
    public boolean isDone() {
        return outcome.isDone();
    }

    public ImportStatus status() {
        return outcome.handle((result, failure) -> statusAfter(failure)).getNow(ImportStatus.RUNNING);
    }

    /**
     * Waits for the import to end.
     *
     * @throws CancellationException if it was cancelled
     * @throws IllegalStateException if the destination was deleted meanwhile
     */
    public ImportResult await() throws ImportException, InterruptedException {
        waitAtMost(Long.MAX_VALUE);
        try {
            return outcome.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof ImportException cause) {
                throw cause;
            }
            throw new IllegalStateException(failure.getCause());
        }
    }

    /** Waits at most so long for the import to end, in any way, and tells whether it has. */
    public boolean await(Duration timeout) throws InterruptedException {
        return waitAtMost(TimeUnit.NANOSECONDS.convert(timeout));
    }

    /** Returns a future of the result, which fails with an {@link ImportException}. Cancelling it cancels this. */
    public CompletableFuture<ImportResult> future() {
        var future = new HelpingFuture<ImportResult>();
        var unusedForward = outcome.handle(
                (result, failure) -> failure == null ? future.complete(result) : future.completeExceptionally(failure));
        var unusedBackward = future.whenComplete((result, failure) -> {
            if (future.isCancelled()) {
                cancel();
            }
        });
        return future;
    }

    private static ImportStatus statusAfter(@Nullable Throwable failure) {
        if (failure instanceof ImportException typed) {
            return typed.status();
        }
        if (failure instanceof CancellationException) {
            return ImportStatus.CANCELLED;
        }
        return failure == null ? ImportStatus.SUCCEEDED : ImportStatus.FAILED;
    }

    // Asking about the event thread starts AWT, which an import with no destination has no need of.
    private boolean canAttachOnThisThread() {
        return destination != null && EventQueue.isDispatchThread();
    }

    private boolean needsEventThread() {
        return destination != null
                && (startedOnEventThread || Nodes.domain(destination).isShown());
    }

    private boolean waitAtMost(long nanos) throws InterruptedException {
        try {
            outcome.get(help(nanos), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException | CancellationException | TimeoutException noResult) {
            return outcome.isDone();
        }
    }

    /** On the event thread, takes the last step that would otherwise queue behind the wait. Returns the time left. */
    private long help(long nanos) throws InterruptedException {
        long start = System.nanoTime();
        if (canAttachOnThisThread() && loading.await(Duration.ofNanos(nanos))) {
            finish();
        }
        return Math.max(0, nanos - (System.nanoTime() - start));
    }

    private void finish() {
        if (finishing.getAndSet(true)) {
            return;
        }
        Throwable failure = loaded.handle((result, thrown) -> thrown).join();
        if (cancelled || failure != null) {
            outcome.completeExceptionally(cancelled ? new CancellationException("cancelled") : failure);
            return;
        }
        try {
            outcome.complete(destination == null ? loaded.join() : loaded.join().attachedTo(destination, file));
        } catch (ImportException | RuntimeException | Error refused) {
            outcome.completeExceptionally(refused);
        }
    }

    /** A future that, like those derived from it, lets a waiting event thread attach the model. */
    private final class HelpingFuture<T> extends CompletableFuture<T> {
        @Override
        public <U> CompletableFuture<U> newIncompleteFuture() {
            return new HelpingFuture<>();
        }

        @Override
        public T get() throws InterruptedException, ExecutionException {
            help(isDone() ? 0 : Long.MAX_VALUE);
            return super.get();
        }

        @Override
        public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
            return super.get(help(isDone() ? 0 : unit.toNanos(timeout)), TimeUnit.NANOSECONDS);
        }

        @Override
        public T join() {
            if (!isDone() && canAttachOnThisThread()) {
                finish();
            }
            return super.join();
        }
    }
}
