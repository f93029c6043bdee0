package dev.burin.printing.hiddenline.internal;

import dev.burin.printing.hiddenline.internal.projection.Envelope;
import dev.burin.printing.hiddenline.internal.projection.ViewInstance;
import java.util.List;
import java.util.Objects;

/** A part of the page that is solved by itself, so that memory does not grow with the number of instances. */
record Partition(Envelope window, List<ViewInstance> instances) {
    // Halving must shed a fair share on both sides, since an instance that reaches both is projected twice.
    private static final double MAX_HALF = 0.8;

    static Partition of(Envelope window, List<ViewInstance> instances) {
        return new Partition(
                window,
                instances.stream().filter(instance -> instance.reaches(window)).toList());
    }

    private long load() {
        return instances.stream().mapToLong(ViewInstance::triangleCount).sum();
    }

    /** Divides the window until each part reaches no more than so many triangles, or dividing no longer helps. */
    List<Partition> divided(long budget) {
        long load = load();
        if (load > budget) {
            List<Partition> across = halves(true);
            List<Partition> down = halves(false);
            List<Partition> best = heavier(across) <= heavier(down) ? across : down;
            if (heavier(best) < MAX_HALF * load) {
                return best.stream()
                        .flatMap(half -> half.divided(budget).stream())
                        .toList();
            }
        }
        return instances.isEmpty() ? List.of() : List.of(this);
    }

    private static long heavier(List<Partition> halves) {
        return Math.max(halves.get(0).load(), halves.get(1).load());
    }

    private List<Partition> halves(boolean across) {
        double moment = 0;
        for (ViewInstance instance : instances) {
            Envelope part = Objects.requireNonNull(instance.extent).intersection(window);
            moment += instance.triangleCount() * (across ? part.left() + part.right() : part.top() + part.bottom()) / 2;
        }
        double cut = moment / load();
        Envelope w = window;
        return List.of(
                of(new Envelope(w.left(), w.top(), across ? cut : w.right(), across ? w.bottom() : cut), instances),
                of(new Envelope(across ? cut : w.left(), across ? w.top() : cut, w.right(), w.bottom()), instances));
    }
}
