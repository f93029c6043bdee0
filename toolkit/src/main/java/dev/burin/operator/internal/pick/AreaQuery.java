package dev.burin.operator.internal.pick;

import dev.burin.engine.lod.Workload;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.select.Selection;
import dev.burin.select.Selector;
import dev.burin.task.Task;
import dev.burin.time.TimerClient;
import dev.burin.time.TimerManager;
import dev.burin.time.TimerStyle;
import dev.burin.view.View;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Finds what a rubber band holds. In a heavy model on a canvas that would stall the event thread, so there it is done
 * in the background, on what the view showed at the release, and the answer comes on a later tick.
 */
public final class AreaQuery {
    private static final long HEAVY = 500_000;

    private final CompletableFuture<Selection> answer;
    private final Consumer<Selection> taker;
    private final TimerClient poll = TimerClient.of(tick -> deliver());

    private AreaQuery(CompletableFuture<Selection> answer, Consumer<Selection> taker) {
        this.answer = answer;
        this.taker = taker;
        poll.setInterval(Duration.ofMillis(10)).setStyle(TimerStyle.PERIODIC_SKIP);
    }

    /** Returns the query if it is still under way, so that it can be unregistered. */
    public static Optional<AreaQuery> run(View view, Function<Selector, Selection> search, Consumer<Selection> taker) {
        FrameView shown = Frames.of(view.snapshot()).views().get(0);
        Optional<TimerManager> timer = view.timerManager();
        if (timer.isEmpty() || Workload.of(shown.content().model()) < HEAVY) {
            taker.accept(search.apply(view.selector()));
            return Optional.empty();
        }
        var frozen = new Selector(view::viewport) {
            @Override
            protected FrameView shown() {
                return shown;
            }
        };
        // Reading the items makes them, which is better done there too.
        var query = new AreaQuery(
                Task.start(context -> {
                            Selection found = search.apply(frozen);
                            context.checkCancelled();
                            return Selection.of(found.items());
                        })
                        .future(),
                taker);
        timer.get().register(query.poll);
        return Optional.of(query);
    }

    /** Drops the query. Its search does not start if it has yet to, and what it finds is not read. */
    public void unregister() {
        poll.unregister();
        answer.cancel(false);
    }

    private void deliver() {
        if (answer.isDone()) {
            poll.unregister();
            taker.accept(answer.join());
        }
    }
}
