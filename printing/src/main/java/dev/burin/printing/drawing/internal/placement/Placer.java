package dev.burin.printing.drawing.internal.placement;

import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** Places the items of one view. The same items always get the same places. */
public final class Placer {
    private static final int PASSES = 3;
    private static final int OBSTACLES = -1;
    // About as far as labels go from a view.
    private static final double SURROUNDINGS = 100 * PaperUnits.MM;

    /**
     * An item in its place.
     *
     * @param lines broken wherever they would cross a label
     * @param onLines whether the user has put its label on the view's lines or hatching
     * @param onLabel whether the user has put it on another label
     */
    public record Placed(
            Vector2dc middle, LabelBox box, Sketch sketch, List<Line2D> lines, boolean onLines, boolean onLabel) {}

    private record Choice(Placeable.Candidate place, LabelBox box, Sketch sketch, double cost) {}

    private final Ground ground;
    private final Occupancy occupancy;
    private final Faults faults;
    private final List<Placeable> items;
    private final Map<Integer, Vector2dc> pinned;
    private final Map<Integer, Choice> choices = new HashMap<>();

    private Placer(Ground ground, List<Rectangle2D> labels, List<Placeable> items, Map<Integer, Vector2dc> pinned) {
        this.ground = ground;
        this.items = Balloon.ringed(Ordinate.spread(items, ground, labels), ground);
        this.pinned = pinned;
        occupancy = new Occupancy(Rectangles.grown(ground.outline(), SURROUNDINGS));
        faults = new Faults(ground, occupancy);
        labels.forEach(box -> occupancy.add(OBSTACLES, LabelBox.of(box)));
    }

    /**
     * Returns a place for each item, or nothing for one that has no room.
     *
     * @param labels boxes that are taken already
     * @param pinned the middles of the labels that the user has placed, by their items' indices
     */
    public static List<Optional<Placed>> place(
            Ground ground, List<Rectangle2D> labels, List<Placeable> items, Map<Integer, Vector2dc> pinned) {
        var placer = new Placer(ground, labels, items, pinned);
        placer.placeAll();
        return IntStream.range(0, items.size()).mapToObj(placer::finished).toList();
    }

    private void placeAll() {
        new TreeMap<>(pinned).forEach((index, middle) -> {
            Placeable item = items.get(index);
            take(index, new Choice(new Placeable.Candidate(middle, 0), item.boxAt(middle), sketch(item, middle), 0));
        });
        Map<Integer, List<Placeable.Candidate>> free = new LinkedHashMap<>();
        IntStream.range(0, items.size())
                .filter(index -> !pinned.containsKey(index))
                .boxed()
                .sorted(Comparator.comparingDouble(index -> items.get(index).rank()))
                .forEachOrdered(index -> free.put(
                        index,
                        items.get(index).candidates(ground).stream()
                                .sorted(Comparator.comparingDouble(Placeable.Candidate::cost))
                                .toList()));
        boolean moved = true;
        for (int pass = 0; pass < PASSES && moved; pass++) {
            moved = false;
            boolean first = pass == 0;
            for (Map.Entry<Integer, List<Placeable.Candidate>> item : free.entrySet()) {
                moved |= replace(
                        item.getKey(),
                        item.getValue(),
                        owner -> first && free.containsKey(owner) && items.get(owner) instanceof Between);
            }
        }
    }

    /** Lifts an item and, unless its place is as good as it was, gives it the best. Tells whether it has moved. */
    private boolean replace(int index, List<Placeable.Candidate> candidates, IntPredicate yielding) {
        Placeable item = items.get(index);
        Choice before = choices.remove(index);
        occupancy.remove(index);
        Choice best = before == null ? null : priced(item, before.place, yielding, Faults.UNFIT);
        boolean settled = before != null && best != null && best.cost <= before.cost + 1e-6;
        for (Placeable.Candidate candidate : candidates) {
            double least = best == null ? Faults.UNFIT : best.cost;
            if (settled || candidate.cost() >= least) {
                break;
            }
            Choice choice = priced(item, candidate, yielding, least);
            best = choice == null ? best : choice;
        }
        if (best != null) {
            take(index, best);
        }
        return best != null && (before == null || !before.place.equals(best.place));
    }

    /** Draws an item in a place, if it costs less than some limit there. */
    private @Nullable Choice priced(Placeable item, Placeable.Candidate place, IntPredicate yielding, double limit) {
        LabelBox box = item.boxAt(place.middle());
        double cost = place.cost() + faults.ofLabel(box, item);
        if (cost >= limit) {
            return null;
        }
        Sketch sketch = sketch(item, place.middle());
        cost += faults.ofLines(sketch, box, yielding, limit - cost);
        return cost < limit ? new Choice(place, box, sketch, cost) : null;
    }

    private Sketch sketch(Placeable item, Vector2dc middle) {
        var sketch = new Sketch(ground);
        item.draw(sketch, middle);
        return sketch;
    }

    private void take(int index, Choice choice) {
        choices.put(index, choice);
        occupancy.add(index, choice.box);
        choice.sketch.strokes().forEach(stroke -> occupancy.add(index, stroke));
    }

    private Optional<Placed> finished(int index) {
        return Optional.ofNullable(choices.get(index)).map(choice -> {
            List<Line2D> lines = new ArrayList<>();
            choice.sketch.strokes().forEach(stroke -> addBroken(index, stroke, lines));
            boolean onLabel = occupancy.near(choice.box.bounds()).stream()
                    .anyMatch(other -> other.owner != index && other.box != null && other.box.meets(choice.box));
            return new Placed(
                    choice.place.middle(),
                    choice.box,
                    choice.sketch,
                    lines,
                    !ground.isBlank(choice.box.bounds()),
                    onLabel);
        });
    }

    private void addBroken(int owner, Sketch.Stroke stroke, List<Line2D> into) {
        Line2D line = stroke.line();
        List<double[]> gaps = new ArrayList<>();
        for (Occupancy.Entry other : occupancy.near(Rectangles.grown(line.getBounds2D(), Faults.CLEARANCE))) {
            double[] gap = other.box == null || (other.owner == owner && stroke.touchesLabel())
                    ? null
                    : other.box.grown(Faults.CLEARANCE).span(line);
            if (gap != null) {
                gaps.add(gap);
            }
        }
        gaps.sort(Comparator.comparingDouble(gap -> gap[0]));
        gaps.add(new double[] {1, 1});
        var from = new Vector2d(line.getX1(), line.getY1());
        var to = new Vector2d(line.getX2(), line.getY2());
        double start = 0;
        for (double[] gap : gaps) {
            if (gap[0] > start) {
                into.add(new Line2D.Double(
                        Sketch.point(from.lerp(to, start, new Vector2d())),
                        Sketch.point(from.lerp(to, gap[0], new Vector2d()))));
            }
            start = Math.max(start, gap[1]);
        }
    }
}
