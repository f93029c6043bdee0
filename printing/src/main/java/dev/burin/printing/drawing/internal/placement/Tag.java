package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.printing.drawing.internal.lettering.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * A short name right beside a hole, with a line to it only if it stands off or might be taken for another hole's.
 *
 * @param neighbours the other holes that are near it
 */
public record Tag(Label label, Target.Arc hole, List<Target.Arc> neighbours) implements Placeable {
    private static final double BESIDE = 2.2 * MM;

    /** Makes the tag of one of some holes. */
    public static Tag among(List<Target.Arc> holes, int index, Label label) {
        Target.Arc own = holes.get(index);
        double reach = own.radius() + label.width() + label.height() + 3 * BESIDE;
        List<Target.Arc> near = IntStream.range(0, holes.size())
                .filter(other -> other != index)
                .mapToObj(holes::get)
                .filter(other -> other.centre().distance(own.centre()) < reach + other.radius())
                .toList();
        return new Tag(label, own, near);
    }

    @Override
    public double rank() {
        return Double.MAX_VALUE / 4;
    }

    @Override
    public List<Candidate> candidates(Ground ground) {
        List<Candidate> found = new ArrayList<>();
        Target.Ray.directions().forEach(way -> {
            double touching = hole.radius() + boxAt(way).reach(way);
            double slope = Target.Ray.of(way, way).cost() / 3;
            for (double off = 0.3 * MM; off < 60 * MM; off = 1.2 * off + 0.6 * MM) {
                Vector2d middle = hole.centre().fma(touching + off, way, new Vector2d());
                // A line too short to be seen is of no use.
                double line = off > 1.5 * BESIDE ? 4 : 12;
                found.add(new Candidate(middle, slope + off / MM + (needsLine(middle) ? line : 0)));
            }
        });
        return found;
    }

    private boolean needsLine(Vector2dc middle) {
        double own = gap(hole, middle);
        return own > BESIDE || neighbours.stream().anyMatch(other -> gap(other, middle) < own + BESIDE / 2);
    }

    private double gap(Target.Arc rim, Vector2dc middle) {
        double across = Math.max(0, Math.abs(middle.x() - rim.centre().x()) - label.width() / 2);
        double down = Math.max(0, Math.abs(middle.y() - rim.centre().y()) - label.height() / 2);
        return Vector2d.length(across, down) - rim.radius();
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        if (needsLine(middle)) {
            sketch.add(Sketch.Role.LEADER, hole.tipFrom(middle), middle);
        }
    }
}
