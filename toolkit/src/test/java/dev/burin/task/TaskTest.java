package dev.burin.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TaskTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final List<Runnable> queued = new ArrayList<>();

    @Test
    void progressRisesThroughStagesToOne() throws Exception {
        Task<String> task = Task.start(
                context -> {
                    context.stage(0, 0.5).report(0.5);
                    context.report(0.1);
                    context.report(Double.NaN);
                    context.stage(0.5, 1).stage(0, 0.5).report(7);
                    return "done";
                },
                queued::add);
        List<Double> heard = new ArrayList<>();
        task.addProgressListener(heard::add);
        assertThat(task.await(Duration.ZERO)).isFalse();
        queued.get(0).run();
        assertThat(heard).containsExactly(0.25, 0.75, 1.0);
        assertThat(task.future().get()).isEqualTo("done");
    }

    @Test
    void removedListenerHearsNothing() throws Exception {
        Task<String> task = Task.start(context -> "done", queued::add);
        List<Double> heard = new ArrayList<>();
        DoubleConsumer listener = heard::add;
        task.addProgressListener(listener);
        task.removeProgressListener(listener);
        queued.get(0).run();
        assertThat(task.await()).isEqualTo("done");
        assertThat(heard).isEmpty();
    }

    @Test
    void failureReachesTheFuture() throws Exception {
        var failure = new IOException("disk full");
        Task<String> task = Task.start(context -> {
            throw failure;
        });
        assertThat(task.await(PATIENCE)).isTrue();
        assertThatThrownBy(task.future()::get).cause().isSameAs(failure);
        assertThatThrownBy(task::await).cause().isSameAs(failure);
    }

    @Test
    void cancelledTaskIsDoneOnlyOnceItHasCleanedUp() throws Exception {
        var begun = new CountDownLatch(1);
        var mayEnd = new CountDownLatch(1);
        Task<String> task = Task.start(context -> {
            begun.countDown();
            mayEnd.await();
            context.forEach(10, index -> {});
            return "not cancelled";
        });
        begun.await();
        task.future().cancel(false);
        assertThat(task.isDone()).isFalse();
        mayEnd.countDown();
        assertThat(task.await(PATIENCE)).isTrue();
        assertThat(task.future()).isCancelled();
    }

    @Test
    void taskWaitingOnABusyExecutorIsCancelledAtOnce() {
        var ran = new AtomicBoolean();
        Task<Boolean> task = Task.start(context -> ran.getAndSet(true), queued::add);
        task.cancel();
        assertThat(task.future()).isCancelled();
        queued.get(0).run();
        assertThat(ran).isFalse();
    }

    @Test
    void nestedLoopsFinishOnASingleThread() throws Exception {
        ExecutorService single = Executors.newSingleThreadExecutor();
        try {
            Task<Integer> task = Task.start(
                    context -> {
                        var total = new AtomicInteger();
                        context.forEach(10, outer -> context.forEach(10, total::addAndGet));
                        return total.get();
                    },
                    single);
            assertThat(task.future().get(1, TimeUnit.MINUTES)).isEqualTo(450);
        } finally {
            single.shutdown();
        }
    }

    @Test
    void loopVisitsEachIndexOnceWhateverTheExecutorDoes() {
        Executor full = work -> {
            throw new RejectedExecutionException();
        };
        for (Executor executor : List.of(full, queued::add, Runnable::run, TaskContext.WORKERS)) {
            var visits = new AtomicIntegerArray(5000);
            TaskContext.unattended(executor).forEach(visits.length(), visits::incrementAndGet);
            queued.forEach(Runnable::run);
            assertThat(IntStream.range(0, visits.length()).map(visits::get).distinct())
                    .containsExactly(1);
        }
    }

    @Test
    void failureStopsTheLoopAndIsThrownToTheCaller() {
        var failure = new OutOfMemoryError("simulated");
        assertThatThrownBy(() -> TaskContext.unattended().forEach(Integer.MAX_VALUE, index -> {
                    if (index == 100) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }
}
