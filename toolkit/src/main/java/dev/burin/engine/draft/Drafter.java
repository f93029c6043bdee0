package dev.burin.engine.draft;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.ViewContent;
import dev.burin.scene.RenderStyle;
import dev.burin.task.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Chooses how much of each frame to draw so that it takes no longer than it may. It belongs to one thread. */
public final class Drafter {
    /**
     * A frame with less in it.
     *
     * @param current whether it shows the models as they are now, rather than as they were a moment ago
     */
    public record Draft(Frame frame, long workload, boolean current) {}

    private static final long FIRST_ALLOWANCE = 100_000;

    /** The stand-ins for one view's model, and the newer ones that are on their way. */
    private static final class StandIns {
        DisplayList source = DisplayList.EMPTY;
        List<DisplayList> levels = List.of();
        DisplayList comingSource = DisplayList.EMPTY;

        @Nullable
        CompletableFuture<List<DisplayList>> coming;
    }

    private final Runnable onReady;
    // By the model's root, so that views of one model share them.
    private final Map<Object, StandIns> standIns = new HashMap<>();
    private double allowance = FIRST_ALLOWANCE;

    /** {@code onReady} runs, on any thread, when new stand-ins can be used. */
    public Drafter(Runnable onReady) {
        this.onReady = onReady;
    }

    /** Returns the fullest draft that should fit the time. There is none until a heavy model has stand-ins. */
    public Optional<Draft> draft(Frame frame) {
        Set<Object> shown = new HashSet<>();
        frame.views().forEach(view -> shown.add(rootOf(view.content().model())));
        forgetAllBut(shown);
        long share = (long) (allowance / frame.views().size());
        List<FrameView> views = new ArrayList<>();
        long workload = 0;
        boolean current = true;
        for (FrameView view : frame.views()) {
            DisplayList model = view.content().model();
            long limit = Math.max(share, DraftLevels.LIGHT);
            long load = Workload.inSight(model, view, 3 * limit);
            DisplayList chosen = model;
            if (load > limit) {
                StandIns known = refresh(model);
                if (known.source.equals(DisplayList.EMPTY) && load > 3 * limit) {
                    return Optional.empty();
                }
                for (int level = 0; level < known.levels.size() && load > limit; level++) {
                    chosen = known.levels.get(level);
                    load = Workload.inSight(chosen, view, Long.MAX_VALUE);
                    current &= known.source.equals(model);
                }
            }
            workload += load;
            views.add(chosen.equals(model) ? view : withModel(view, chosen));
        }
        return Optional.of(
                new Draft(new Frame(views, frame.width(), frame.height(), frame.backdrop()), workload, current));
    }

    /** Returns the frame without its models, to show until there is something better. */
    public static Frame withoutModels(Frame frame) {
        List<FrameView> views = frame.views().stream()
                .map(view -> withModel(view, DisplayList.EMPTY))
                .toList();
        return new Frame(views, frame.width(), frame.height(), frame.backdrop());
    }

    /** Learns from how long a draft took, against how long it should have. */
    public void learn(Draft draft, Duration took, Duration allowed) {
        double fitting = (double) draft.workload() * allowed.toNanos() / Math.max(1, took.toNanos());
        if (took.compareTo(allowed) > 0) {
            allowance = Math.min(allowance, Math.sqrt(fitting * draft.workload()));
        } else if (fitting > allowance) {
            // It rises slowly, so that the level of detail does not flicker.
            allowance = Math.min(fitting, 1.15 * allowance);
        }
    }

    public void release() {
        forgetAllBut(Set.of());
    }

    private void forgetAllBut(Set<Object> roots) {
        standIns.forEach((root, known) -> {
            if (!roots.contains(root) && known.coming != null) {
                known.coming.cancel(false);
            }
        });
        standIns.keySet().retainAll(roots);
    }

    private StandIns refresh(DisplayList model) {
        StandIns known = standIns.computeIfAbsent(rootOf(model), unused -> new StandIns());
        if (known.coming != null && known.coming.isDone()) {
            // Without the memory for stand-ins, the model itself must do.
            known.levels = known.coming.exceptionally(failure -> List.of()).join();
            known.source = known.comingSource;
            known.coming = null;
        }
        if (known.coming == null && !known.source.equals(model)) {
            known.comingSource = model;
            known.coming = Task.start(context -> DraftLevels.of(model, context)).future();
            var unused = known.coming.whenComplete((levels, failure) -> onReady.run());
        }
        return known;
    }

    private static Object rootOf(DisplayList list) {
        return list.items().isEmpty()
                ? DisplayList.EMPTY
                : list.items().get(0).path().root();
    }

    // Stand-ins have no edges, so they are shaded whatever the view's style.
    private static FrameView withModel(FrameView view, DisplayList model) {
        ViewContent old = view.content();
        return new FrameView(
                new ViewContent(model, old.annotations(), old.overlay(), old.screenOverlay()),
                view.viewport(),
                view.x(),
                view.y(),
                RenderStyle.SHADED,
                view.background(),
                view.borderColor(),
                view.borderWeight());
    }
}
