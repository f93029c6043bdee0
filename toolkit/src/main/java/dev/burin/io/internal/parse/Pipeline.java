package dev.burin.io.internal.parse;

import dev.burin.task.TaskContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Makes pieces on every core and takes them in order, one at a time, so that the result and the first error are the
 * same on any number of cores. A piece is dropped as soon as it has been taken.
 */
public final class Pipeline<P> {
    /** Makes one piece, with a scratch object that belongs to the thread. */
    @FunctionalInterface
    public interface Maker<S, P> {
        P make(S scratch, int index) throws IOException;
    }

    /** Takes the next piece. */
    @FunctionalInterface
    public interface Taker<P> {
        void take(P piece) throws IOException;
    }

    private static final int MAX_WAITING = 4 * Runtime.getRuntime().availableProcessors();

    private final TaskContext context;
    private final int count;
    private final Taker<P> taker;
    private final Map<Integer, Supplier<P>> waiting = new ConcurrentHashMap<>();
    private final java.util.concurrent.locks.Lock taking = new java.util.concurrent.locks.ReentrantLock();
    private int next;

    private Pipeline(TaskContext context, int count, Taker<P> taker) {
        this.context = context;
        this.count = count;
        this.taker = taker;
    }

    /** Runs the whole pipeline, and reports its progress. */
    public static <S, P> void run(
            TaskContext context, int count, Supplier<S> scratch, Maker<S, P> maker, Taker<P> taker) throws IOException {
        var pipeline = new Pipeline<>(context, count, taker);
        try {
            context.forEach(count, scratch, (mine, index) -> {
                pipeline.waiting.put(index, attempt(maker, mine, index));
                pipeline.takeReady();
            });
            pipeline.takeReady();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    private static <S, P> Supplier<P> attempt(Maker<S, P> maker, S scratch, int index) {
        try {
            P piece = maker.make(scratch, index);
            return () -> piece;
        } catch (IOException failure) {
            return () -> {
                throw new UncheckedIOException(failure);
            };
        }
    }

    private void takeReady() {
        // Makers that are far ahead wait their turn, which bounds the memory.
        if (waiting.size() > MAX_WAITING) {
            taking.lock();
        } else if (!taking.tryLock()) {
            return;
        }
        try {
            for (Supplier<P> piece = waiting.remove(next); piece != null; piece = waiting.remove(next)) {
                taker.take(piece.get());
                context.report(++next / (double) count);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            taking.unlock();
        }
    }
}
