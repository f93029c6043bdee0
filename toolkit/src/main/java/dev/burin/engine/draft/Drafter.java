package dev.burin.engine.draft;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.ViewContent;
import dev.burin.scene.RenderStyle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses how much of each frame to draw so that it takes no longer than it may. It belongs to one thread. */
public final class Drafter {
    /**
     * A frame with less in it.
     *
     * @param current whether it shows the models as they are now, rather than as they were a moment ago
     */
    public record Draft(Frame frame, long workload, boolean current) {}

    /** A model with no more than this in it is always drawn as it is: stand-ins would look crude and save little. */
    public static final long NEVER_SIMPLIFIED = 100_000;

    private static final long FIRST_ALLOWANCE = 100_000;
    // A draft that takes less than this share of its time leaves room to try the next level.
    private static final double AMPLE = 0.7;

    private final Runnable onReady;
    // By the view's place in the frame. Views of one model may cut or highlight it differently.
    private final Map<Integer, StandIns> standIns = new HashMap<>();
    private double allowance = FIRST_ALLOWANCE;

    /** {@code onReady} runs, on any thread, when new stand-ins can be used. */
    public Drafter(Runnable onReady) {
        this.onReady = onReady;
    }

    /** Returns the fullest draft that should fit the time. There is none until a heavy model has stand-ins. */
    public Optional<Draft> draft(Frame frame) {
        long share = (long) (allowance / frame.views().size());
        List<FrameView> views = new ArrayList<>();
        long workload = 0;
        boolean current = true;
        for (FrameView view : frame.views()) {
            DisplayList model = view.content().model();
            long limit = Math.max(share, DraftLevels.LIGHT);
            long load = Workload.inSight(model, view, 3 * limit);
            DisplayList chosen = model;
            if (load > limit && Workload.exceeds(model, NEVER_SIMPLIFIED)) {
                StandIns known = standIns.computeIfAbsent(views.size(), unused -> new StandIns());
                known.ask(model, false, standIns.values(), onReady);
                Optional<List<DisplayList>> levels = known.levels();
                if (levels.isEmpty() && load > 3 * limit) {
                    return Optional.empty();
                }
                int level = 0;
                for (List<DisplayList> all = levels.orElse(List.of()); level < all.size() && load > limit; level++) {
                    chosen = all.get(level);
                    load = Workload.inSight(chosen, view, Long.MAX_VALUE);
                    current &= known.areOf(model);
                }
                if (level == 1 && load < limit / 3) {
                    known.ask(model, true, standIns.values(), onReady);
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
            allowance = Math.max(DraftLevels.LIGHT, Math.min(allowance, Math.sqrt(fitting * draft.workload())));
        } else if (took.toNanos() < AMPLE * allowed.toNanos()) {
            // Much of a light draft's time is the same for any, so it says little of what a finer one would take.
            double ceiling = Math.max(fitting, 4.0 * draft.workload());
            allowance = Math.max(allowance, Math.min(ceiling, 1.15 * allowance));
        } else if (fitting > allowance) {
            // It rises slowly, so that the level of detail does not flicker.
            allowance = Math.min(fitting, 1.15 * allowance);
        }
    }

    /** Forgets the stand-ins of all but some lists. It must be called when the views or their models are replaced. */
    public void keepOnly(List<DisplayList> models) {
        List<StandIns> old = List.copyOf(standIns.values());
        standIns.clear();
        models.forEach(model -> standIns.put(standIns.size(), StandIns.inherited(model, old)));
        old.forEach(known -> known.cancel(standIns.values()));
    }

    // Stand-ins have no edges, so they are shaded whatever the view's style.
    private static FrameView withModel(FrameView view, DisplayList model) {
        return withModel(view, model, RenderStyle.SHADED);
    }

    /** Returns a view with another model, in a given style. */
    public static FrameView withModel(FrameView view, DisplayList model, RenderStyle style) {
        ViewContent old = view.content();
        return new FrameView(
                new ViewContent(model, old.annotations(), old.overlay(), old.screenOverlay()),
                view.viewport(),
                view.x(),
                view.y(),
                style,
                view.background(),
                view.borderColor(),
                view.borderWeight());
    }
}
