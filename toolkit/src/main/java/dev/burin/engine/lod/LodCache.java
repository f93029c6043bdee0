package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayList;
import dev.burin.task.Task;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The levels of detail of one view's model, and the newer ones that are on their way. It belongs to one thread. */
final class LodCache {
    // Finer levels take most of the time to make, so they wait until a frame has room for them.
    private static final long MAX_AT_FIRST = 300_000;

    /** Levels that are made or being made, which views of the same list share. */
    private record Build(DisplayList source, boolean withFinest, CompletableFuture<List<DisplayList>> levels) {}

    private @Nullable Build made;
    private @Nullable Build coming;

    /** Returns the levels that were ready when last asked for, from the finest. They may be of an earlier state. */
    Optional<List<DisplayList>> levels() {
        // Without the memory for levels, the model itself must do.
        return Optional.ofNullable(made)
                .map(known -> known.levels().exceptionally(failure -> List.of()).join());
    }

    boolean areOf(DisplayList model) {
        return made != null && made.source().equals(model);
    }

    /** Starts on a model's levels, unless it has them or some are under way. */
    void ask(DisplayList model, boolean withFinest, Collection<LodCache> others, Runnable onReady) {
        collect();
        if (coming != null || serves(made, model, withFinest)) {
            return;
        }
        coming = find(model, withFinest, others).orElse(null);
        if (coming != null) {
            collect();
            return;
        }
        long maxCount = withFinest ? Long.MAX_VALUE : MAX_AT_FIRST;
        CompletableFuture<List<DisplayList>> levels =
                Task.start(context -> LodBuilder.of(model, maxCount, context)).future();
        var unused = levels.whenComplete((all, failure) -> onReady.run());
        coming = new Build(model, withFinest, levels);
    }

    /** Returns whatever some others have of just this list. */
    static LodCache inherited(DisplayList model, Collection<LodCache> others) {
        var heir = new LodCache();
        heir.coming = find(model, false, others).orElse(null);
        return heir;
    }

    /** Stops the work under way, unless one of the others awaits it too. */
    void cancel(Collection<LodCache> others) {
        Build unwanted = coming;
        if (unwanted != null && others.stream().noneMatch(other -> unwanted.equals(other.coming))) {
            unwanted.levels().cancel(false);
        }
    }

    private void collect() {
        if (coming != null && coming.levels().isDone()) {
            made = coming;
            coming = null;
        }
    }

    private static Optional<Build> find(DisplayList model, boolean withFinest, Collection<LodCache> others) {
        return others.stream()
                .flatMap(other -> Stream.of(other.made, other.coming))
                .filter(Objects::nonNull)
                .filter(build -> serves(build, model, withFinest))
                .findFirst();
    }

    private static boolean serves(@Nullable Build build, DisplayList model, boolean withFinest) {
        return build != null && build.source().equals(model) && (build.withFinest() || !withFinest);
    }
}
