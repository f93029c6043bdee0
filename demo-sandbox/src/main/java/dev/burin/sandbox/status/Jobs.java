package dev.burin.sandbox.status;

import dev.burin.sandbox.ui.Signal;
import dev.burin.task.Task;
import java.awt.EventQueue;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** The work that is running in the background, such as reading and writing files. */
public final class Jobs {
    /** One piece of work. Its label is for the status bar. */
    record Job(String label, DoubleSupplier progress, Runnable cancel) {}

    public final Signal changed = new Signal();

    private final List<Job> running = new ArrayList<>();
    private final BiConsumer<String, String> failures;

    /** Makes an empty list. Failures are reported with a headline and a cause. */
    public Jobs(BiConsumer<String, String> failures) {
        this.failures = failures;
    }

    public Optional<Job> latest() {
        return running.isEmpty() ? Optional.empty() : Optional.of(running.get(running.size() - 1));
    }

    public <T> void watch(String label, String ifFailed, Task<T> task, Consumer<T> then) {
        watch(new Job(label, task::progress, task::cancel), ifFailed, task.future(), then);
    }

    /** Lists a job until its result comes, and hands that on, on the event thread, unless it was cancelled. */
    <T> void watch(Job job, String ifFailed, CompletableFuture<T> result, Consumer<T> then) {
        var cancelled = new AtomicBoolean();
        var listed = new Job(job.label(), job.progress(), () -> {
            cancelled.set(true);
            job.cancel().run();
        });
        running.add(listed);
        changed.fire();
        var unused = result.whenCompleteAsync(
                (value, failure) -> {
                    try {
                        if (!cancelled.get() && failure != null) {
                            report(ifFailed, failure);
                        } else if (!cancelled.get()) {
                            then.accept(value);
                        }
                    } catch (RuntimeException | OutOfMemoryError late) {
                        report(ifFailed, late);
                    } finally {
                        running.remove(listed);
                        changed.fire();
                    }
                },
                EventQueue::invokeLater);
    }

    void report(String headline, Throwable failure) {
        Throwable cause = failure;
        while ((cause instanceof CompletionException
                        || cause instanceof ExecutionException
                        || cause instanceof UncheckedIOException)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError) {
            failures.accept(headline, "There is not enough memory. Start Burin with more, such as JAVA_OPTS=-Xmx4g.");
        } else if (!(cause instanceof CancellationException)) {
            failures.accept(headline, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        }
    }
}
