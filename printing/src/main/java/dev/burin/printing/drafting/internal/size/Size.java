package dev.burin.printing.drafting.internal.size;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Vector3dc;

/** One thing that a drawing should state, in whichever view shows it best. Not thread-safe. */
public final class Size {
    /** The weight of an overall size, which is never left out. */
    public static final double ESSENTIAL = 1000;

    /**
     * How a view would state a size.
     *
     * @param merit is greater where it is clearer, by up to about 2
     */
    public record Sighting(double merit, Consumer<ViewSizes> writer) {}

    private final double weight;
    private final int cost;
    private final List<Vector3dc> insides;
    private final Function<Outlook, Optional<Sighting>> finder;
    private final Map<Outlook, Optional<Sighting>> found = new HashMap<>();

    Size(double weight, int cost, List<Vector3dc> insides, Function<Outlook, Optional<Sighting>> finder) {
        this.weight = weight;
        this.cost = cost;
        this.insides = insides;
        this.finder = finder;
    }

    /** Returns the size that any of some like features can stand for. */
    static <T> Size ofAny(
            double weight,
            List<T> features,
            Function<T, Vector3dc> inside,
            BiFunction<Outlook, T, Optional<Sighting>> finder) {
        List<T> some = features.subList(0, Math.min(features.size(), 12));
        return new Size(
                weight,
                1,
                some.stream().limit(3).map(inside).toList(),
                outlook -> some.stream()
                        .flatMap(feature -> finder.apply(outlook, feature).stream())
                        .max(Comparator.comparingDouble(sighting -> (float) sighting.merit)));
    }

    /** Returns how much it matters: about 2 for a fillet, 5 for a step and 20 for a hole. */
    public double weight() {
        return weight;
    }

    /** Returns about how many dimensions it takes. */
    public int cost() {
        return cost;
    }

    /** Returns points through which a section might show it. */
    public List<Vector3dc> insides() {
        return insides;
    }

    public Optional<Sighting> in(Outlook outlook) {
        return found.computeIfAbsent(outlook, finder);
    }
}
