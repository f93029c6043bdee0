package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.annotation.internal.dimension.LinearDimension;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.drawing.internal.lettering.Label;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * The distance between two points in some direction. After ISO 129 its label stands on the dimension line, and reads
 * from below or from the right. After ASME Y14.5 it is level, in a gap in the line.
 */
public final class Between implements Placeable {
    private static final double FIRST_ROW = 10 * MM;
    private static final double ROW_PITCH = 7 * MM;
    private static final int ROWS = 24;
    private static final double CLEARANCE = 0.8 * MM;
    // Costs: of a millimetre of row and of extension line, of a label off the middle or beyond an end, of no row.
    private static final double ROW_COST = 0.9;
    private static final double EXTENSION_COST = 0.16;
    private static final double OFF_MIDDLE = 2.5;
    private static final double BEYOND = 5;
    private static final double NO_ROW = 30;

    private final Label label;
    private final Vector2dc from;
    private final Vector2dc to;
    // The direction of reading, and the one to the top of the text.
    private final Vector2dc along;
    private final Vector2dc above;
    private final boolean level;
    private final double length;
    private final double halfTaken;
    private final double rise;
    private final List<Vector2dc> crossings;

    /**
     * Measures along a unit direction.
     *
     * @param crossings points through which the line may well cross the part, as a shaft's diameter does
     */
    public Between(
            Label label,
            Vector2dc one,
            Vector2dc other,
            Vector2dc direction,
            boolean level,
            List<Vector2dc> crossings) {
        this.label = label;
        this.level = level;
        this.crossings = crossings;
        boolean backwards = Math.abs(direction.x()) < 1e-6 ? direction.y() > 0 : direction.x() < 0;
        along = direction.mul(backwards ? -1 : 1, new Vector2d());
        above = new Vector2d(along.y(), -along.x());
        from = one.dot(along) <= other.dot(along) ? one : other;
        to = one.dot(along) <= other.dot(along) ? other : one;
        length = to.dot(along) - from.dot(along);
        halfTaken = boxAt(from).reach(along);
        rise = level ? 0 : label.height() / 2 + CLEARANCE;
    }

    @Override
    public Label label() {
        return label;
    }

    @Override
    public double angle() {
        return level ? 0 : Math.atan2(along.y(), along.x());
    }

    @Override
    public double rank() {
        return length;
    }

    @Override
    public List<Candidate> candidates(Ground ground) {
        List<Candidate> found = new ArrayList<>();
        boolean square = Math.abs(along.x() * along.y()) < 1e-6;
        for (int side = -1; side <= 1; side += 2) {
            Vector2d out = above.mul(side, new Vector2d());
            double one = from.dot(out) + ground.departure(from, out);
            double other = to.dot(out) + ground.departure(to, out);
            double edge = square ? ground.reach(out) : Math.max(one, other);
            // Level numbers between upright lines need more room than their height.
            double pitch = ROW_PITCH + (level ? 2.5 * MM * Math.abs(along.y()) : 0);
            for (int row = 0; row < ROWS; row++) {
                double line = edge + FIRST_ROW + row * pitch;
                double cost = ROW_COST * row * pitch + EXTENSION_COST * (2 * line - one - other);
                offer(found, side * line, cost / MM + (side > 0 ? 0.1 : 0));
            }
            for (double off = FIRST_ROW; Math.max(one, other) + off < edge && off < 4 * FIRST_ROW; off += pitch / 2) {
                double line = Math.max(one, other) + off;
                offer(found, side * line, NO_ROW + (off - FIRST_ROW + EXTENSION_COST * (2 * line - one - other)) / MM);
            }
        }
        for (int i = 0; i < crossings.size(); i++) {
            offer(found, crossings.get(i).dot(above), 4 + i);
        }
        return found;
    }

    /** Offers the places on one line: in the middle, nearer to either end, and beyond them. */
    private void offer(List<Candidate> found, double line, double cost) {
        Vector2d middle = above.mul(line + rise, new Vector2d()).fma(from.dot(along) + length / 2, along);
        double slack = length / 2 - halfTaken - 1.5 * CLEARANCE;
        if (slack >= 0) {
            found.add(new Candidate(middle, cost));
        }
        double play = slack - Sketch.ARROW;
        double step = Math.max(2.5 * MM, play / 6);
        double beyond = length / 2 + halfTaken + (level ? 1.7 : 1.15) * Sketch.ARROW + (level ? CLEARANCE : 0);
        for (int way = -1; way <= 1; way += 2) {
            for (double shift = step; shift <= play; shift += step) {
                found.add(new Candidate(
                        middle.fma(way * shift, along, new Vector2d()), cost + OFF_MIDDLE * (0.5 + shift / play)));
            }
            for (int more = 0; more < 3; more++) {
                found.add(new Candidate(
                        middle.fma(way * (beyond + more * 4 * MM), along, new Vector2d()),
                        cost + (slack >= 0 ? BEYOND : 0) + 3 * more + (way < 0 ? 0.2 : 0)));
            }
        }
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        double shift = middle.dot(along) - from.dot(along) - length / 2;
        Vector2d foot = middle.fma(-rise, above, new Vector2d());
        boolean within = Math.abs(shift) < length / 2;
        sketch.beginDimensionLine(level && within ? 2 * halfTaken + CLEARANCE : 0);
        // The line runs on beneath a label that stands beyond an end.
        Vector2d end = foot.fma(level || within ? 0 : Math.signum(shift) * halfTaken, along, new Vector2d());
        new LinearDimension(Sketch.lifted(from), Sketch.lifted(to), Sketch.lifted(along), false)
                .draw(sketch, Sketch.lifted(end));
        sketch.measures(DimensionFacts.linear(
                Sketch.point(from), Sketch.point(to), Sketch.point(foot), Math.atan2(along.y(), along.x())));
    }
}
