package dev.burin.io.internal.parse;

import dev.burin.task.TaskContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Makes chunks on every core and takes them in order, one at a time, so that the result and the first error are the
 * same on any number of cores. A chunk is dropped as soon as it has been taken.
 */
public final class Pipeline<P> {
    /** Makes one chunk, with a scratch object that belongs to the thread. */
    @FunctionalInterface
    public interface Producer<S, P> {
        P make(S scratch, int index) throws IOException;
    }

    /** Takes the next chunk. */
    @FunctionalInterface
    public interface Consumer<P> {
        void take(P chunk) throws IOException;
    }

    private static final int MAX_WAITING = 4 * Runtime.getRuntime().availableProcessors();

    private final TaskContext context;
    private final int count;
    private final Consumer<P> consumer;
    private final Map<Integer, Supplier<P>> waiting = new ConcurrentHashMap<>();
    private final java.util.concurrent.locks.Lock taking = new java.util.concurrent.locks.ReentrantLock();
    private int next;

    private Pipeline(TaskContext context, int count, Consumer<P> consumer) {
        this.context = context;
        this.count = count;
        this.consumer = consumer;
    }

    /** Runs the whole pipeline, and reports its progress. */
    public static <S, P> void run(
            TaskContext context, int count, Supplier<S> scratch, Producer<S, P> producer, Consumer<P> consumer)
            throws IOException {
        var pipeline = new Pipeline<>(context, count, consumer);
        try {
            context.forEach(count, scratch, (mine, index) -> {
                pipeline.waiting.put(index, attempt(producer, mine, index));
                pipeline.takeReady();
            });
            pipeline.takeReady();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    private static <S, P> Supplier<P> attempt(Producer<S, P> producer, S scratch, int index) {
        try {
            P chunk = producer.make(scratch, index);
            return () -> chunk;
        } catch (IOException failure) {
            return () -> {
                throw new UncheckedIOException(failure);
            };
        }
    }

    private void takeReady() {
        // Producers that are far ahead wait their turn, which bounds the memory.
        if (waiting.size() > MAX_WAITING) {
            taking.lock();
        } else if (!taking.tryLock()) {
            return;
        }
        try {
            for (Supplier<P> chunk = waiting.remove(next); chunk != null; chunk = waiting.remove(next)) {
                consumer.take(chunk.get());
                context.report(++next / (double) count);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            taking.unlock();
        }
    }
}
