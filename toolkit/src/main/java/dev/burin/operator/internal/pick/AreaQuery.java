package dev.burin.operator.internal.pick;

import dev.burin.engine.lod.Workload;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.select.Selection;
import dev.burin.select.Selector;
import dev.burin.task.Task;
import dev.burin.view.View;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Finds what a rubber band holds. In a heavy model on a canvas that would stall the event thread, so there it is done
 * in the background, on what the view showed at the release.
 */
public final class AreaQuery {
    private static final long HEAVY = 500_000;

    private AreaQuery() {}

    /** Returns the answer, which is complete already unless the model is heavy. Cancelling it drops the search. */
    public static CompletableFuture<Selection> start(View view, Function<Selector, Selection> search) {
        FrameView shown = Frames.of(view.snapshot()).views().get(0);

        if (view.timerManager().isEmpty() || Workload.of(shown.content().model()) < HEAVY) {
            return CompletableFuture.completedFuture(search.apply(view.selector()));
        }
        var frozen = new Selector(view::viewport) {
            @Override
            protected FrameView shown() {
                return shown;
            }
        };
        // Reading the items makes them, which is better done there too.
        return Task.start(context -> {
                    Selection found = search.apply(frozen);
                    context.checkCancelled();
                    return Selection.of(found.items());
                })
                .future();
    }
}
