package dev.burin.printing.drawing.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Where a view needs centre lines, in its own coordinates. */
public record Centres(List<Mark> marks, List<Axis> axes, List<BoltCircle> boltCircles) {
    /**
     * Circles with one centre, by the largest of them.
     *
     * @param hub the centre of the bolt circle that it lies on, if any
     */
    public record Mark(Vector2dc centre, double radius, Optional<Vector2dc> hub) {}

    /** An axis seen from the side, from end to end of what is round it. */
    public record Axis(Vector2dc from, Vector2dc to, double radius) {}

    /** The circle through a pattern of holes. */
    public record BoltCircle(Vector2dc centre, double radius) {}

    /** Returns the same about another origin. */
    Centres about(Vector2dc origin) {
        UnaryOperator<Vector2dc> shift = point -> point.sub(origin, new Vector2d());
        return new Centres(
                marks.stream()
                        .map(mark -> new Mark(shift.apply(mark.centre), mark.radius, mark.hub.map(shift)))
                        .toList(),
                axes.stream()
                        .map(axis -> new Axis(shift.apply(axis.from), shift.apply(axis.to), axis.radius))
                        .toList(),
                boltCircles.stream()
                        .map(circle -> new BoltCircle(shift.apply(circle.centre), circle.radius))
                        .toList());
    }
}
