package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.annotation.internal.layout.BalloonRing;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.drawing.internal.lettering.Label;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** A point's distance from an origin, at the end of one extension line, which is cranked where numbers crowd. */
public final class Ordinate implements Placeable {
    private static final double STAND_OFF = 10 * MM;
    private static final double CRANK = 4.5 * MM;
    private static final double STRAIGHT = 1.5 * MM;
    private static final double SPACING = 1.1 * MM;

    private final Label label;
    private final Vector2dc point;
    private final Vector2dc origin;
    private final boolean measuresX;
    private final Vector2dc along;
    private final Vector2dc out;
    private final double position;

    public Ordinate(Label label, Vector2dc point, Vector2dc origin, boolean measuresX) {
        this(label, point, origin, measuresX, 1, measuresX ? point.x() : point.y());
    }

    private Ordinate(Label label, Vector2dc point, Vector2dc origin, boolean measuresX, int side, double position) {
        this.label = label;
        this.point = point;
        this.origin = origin;
        this.measuresX = measuresX;
        this.position = position;
        along = measuresX ? new Vector2d(1, 0) : new Vector2d(0, 1);
        out = measuresX ? new Vector2d(0, side) : new Vector2d(side, 0);
    }

    /** Returns some items in their order, with the ordinates of each direction spaced out on one side of the view. */
    public static List<Placeable> spread(List<Placeable> items) {
        List<Placeable> result = new ArrayList<>(items);
        for (boolean measuresX : new boolean[] {true, false}) {
            List<Integer> order = IntStream.range(0, items.size())
                    .filter(i -> items.get(i) instanceof Ordinate ordinate && ordinate.measuresX == measuresX)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> ((Ordinate) items.get(i)).position))
                    .toList();
            List<Ordinate> row =
                    order.stream().map(i -> (Ordinate) items.get(i)).toList();
            // A view's middle is the origin of its coordinates.
            int side = row.stream()
                                    .mapToDouble(each -> each.origin.dot(each.out) + each.point.dot(each.out))
                                    .sum()
                            < 0
                    ? -1
                    : 1;
            var packed = new double[row.size()];
            for (int i = 1; i < packed.length; i++) {
                packed[i] = packed[i - 1]
                        + (row.get(i - 1).label.height() + row.get(i).label.height()) / 2
                        + SPACING;
            }
            var starts = new double[row.size()];
            Arrays.setAll(starts, i -> row.get(i).position - packed[i]);
            BalloonRing.makeRising(starts);
            for (int i = 0; i < starts.length; i++) {
                Ordinate each = row.get(i);
                result.set(
                        order.get(i),
                        new Ordinate(each.label, each.point, each.origin, measuresX, side, starts[i] + packed[i]));
            }
        }
        return result;
    }

    @Override
    public Label label() {
        return label;
    }

    @Override
    public double angle() {
        return measuresX ? -Math.PI / 2 : 0;
    }

    @Override
    public double rank() {
        return -1;
    }

    @Override
    public List<Candidate> candidates(Ground ground) {
        List<Candidate> found = new ArrayList<>();
        for (int way = -1; way <= 1; way += 2) {
            Vector2d side = out.mul(way, new Vector2d());
            for (int step = 0; step < 8; step++) {
                double distance = ground.reach(side) + STAND_OFF + label.width() / 2 + step * 4 * MM;
                for (int nudge = -2; nudge <= 2; nudge++) {
                    // A row is worth keeping, even at the price of some crossings.
                    found.add(new Candidate(
                            side.mul(distance, new Vector2d()).fma(position + nudge * 2 * MM, along),
                            (way < 0 ? 90 : 0) + 20 * step + 15 * Math.abs(nudge)));
                }
            }
        }
        return found;
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        Vector2d way = out.mul(middle.dot(out) < point.dot(out) ? -1 : 1, new Vector2d());
        Vector2d end = middle.fma(-label.width() / 2 - Sketch.GAP, way, new Vector2d());
        double aside = end.dot(along) - point.dot(along);
        if (Math.abs(aside) < 0.1) {
            sketch.extend(point, end.fma(-aside, along, new Vector2d()), 0);
        } else {
            Vector2d second = end.fma(-STRAIGHT, way, new Vector2d());
            Vector2d first = second.fma(-CRANK, way, new Vector2d()).fma(-aside, along);
            sketch.extend(point, first, 0);
            sketch.add(Sketch.Role.EXTENSION, first, second);
            sketch.add(Sketch.Role.EXTENSION, second, end);
        }
        sketch.measures(
                DimensionFacts.ordinate(Sketch.point(origin), Sketch.point(point), Sketch.point(end), measuresX));
    }
}
