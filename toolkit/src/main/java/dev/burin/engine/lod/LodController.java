package dev.burin.engine.lod;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.scene.RenderStyle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses how much of each frame to draw so that it takes no longer than it may. It belongs to one thread. */
public final class LodController {
    /**
     * A frame with less in it.
     *
     * @param current whether it shows the models as they are now, rather than as they were a moment ago
     */
    public record Choice(Frame frame, long workload, boolean current) {}

    /** A model with no more than this in it is always drawn as it is: levels would look crude and save little. */
    public static final long NEVER_SIMPLIFIED = 100_000;

    private static final long FIRST_ALLOWANCE = 100_000;
    // A frame that takes less than this share of its time leaves room to try the next level.
    private static final double AMPLE = 0.7;

    private final Runnable onReady;
    // By the view's place in the frame. Views of one model may cut or highlight it differently.
    private final Map<Integer, LodCache> caches = new HashMap<>();
    private double allowance = FIRST_ALLOWANCE;

    /** {@code onReady} runs, on any thread, when new levels can be used. */
    public LodController(Runnable onReady) {
        this.onReady = onReady;
    }

    /** Returns the fullest frame that should fit the time. There is none until a heavy model has levels. */
    public Optional<Choice> choose(Frame frame) {
        return choose(frame, false);
    }

    /**
     * Does the same for what may be one of a stream of states. Most edits keep their meshes, and so get levels cheaply,
     * but each step of a field is a new mesh. Its levels would be stale when they came, so none are started.
     */
    public Optional<Choice> choose(Frame frame, boolean fleeting) {
        long share = (long) (allowance / frame.views().size());
        List<FrameView> views = new ArrayList<>();
        long workload = 0;
        boolean current = true;
        for (FrameView view : frame.views()) {
            DisplayList model = view.content().model();
            long limit = Math.max(share, LodBuilder.LIGHT);
            long load = Workload.inSight(model, view, 3 * limit);
            DisplayList chosen = model;
            if (load > limit && Workload.exceeds(model, NEVER_SIMPLIFIED)) {
                LodCache known = caches.computeIfAbsent(views.size(), unused -> new LodCache());
                boolean worthLevels = !fleeting || !hasField(model);
                if (worthLevels) {
                    known.ask(model, false, caches.values(), onReady);
                }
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
                if (worthLevels && level == 1 && load < limit / 3) {
                    known.ask(model, true, caches.values(), onReady);
                }
            }
            workload += load;
            // Levels have no edges, so they are shaded whatever the view's style.
            views.add(chosen.equals(model) ? view : view.with(view.content().withModel(chosen), RenderStyle.SHADED));
        }
        return Optional.of(new Choice(frame.withViews(views), workload, current));
    }

    private static boolean hasField(DisplayList model) {
        return model.items().stream()
                .anyMatch(item -> item.packed() instanceof PackedMesh mesh && mesh.field() != null);
    }

    /** Learns from how long a frame took, against how long it should have. */
    public void learn(Choice choice, Duration took, Duration allowed) {
        double fitting = (double) choice.workload() * allowed.toNanos() / Math.max(1, took.toNanos());
        if (took.compareTo(allowed) > 0) {
            allowance = Math.max(LodBuilder.LIGHT, Math.min(allowance, Math.sqrt(fitting * choice.workload())));
        } else if (took.toNanos() < AMPLE * allowed.toNanos()) {
            // Much of a light frame's time is the same for any, so it says little of what a finer one would take.
            double ceiling = Math.max(fitting, 4.0 * choice.workload());
            allowance = Math.max(allowance, Math.min(ceiling, 1.15 * allowance));
        } else if (fitting > allowance) {
            // It rises slowly, so that the level of detail does not flicker.
            allowance = Math.min(fitting, 1.15 * allowance);
        }
    }

    /** Forgets the levels of all but some lists. It must be called when the views or their models are replaced. */
    public void keepOnly(List<DisplayList> models) {
        List<LodCache> old = List.copyOf(caches.values());
        caches.clear();
        models.forEach(model -> caches.put(caches.size(), LodCache.inherited(model, old)));
        old.forEach(known -> known.cancel(caches.values()));
    }
}
