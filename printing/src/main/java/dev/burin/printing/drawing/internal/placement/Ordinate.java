package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.annotation.internal.layout.BalloonRing;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.drawing.internal.lettering.Label;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * A point's distance from an origin, at the end of one extension line, which is cranked where numbers crowd.
 *
 * @param home where the line would best end, once that has been settled with its neighbours
 */
public record Ordinate(Label label, Vector2dc point, Vector2dc origin, boolean measuresX, Vector2dc home)
        implements Placeable {
    private static final double STAND_OFF = 10 * MM;
    private static final double CRANK = 4.5 * MM;
    private static final double STRAIGHT = 1.5 * MM;
    private static final double SPACING = 1.1 * MM;
    // So many points on the far side of a view get a row of their own there.
    private static final int MIN_SECOND_ROW = 3;

    public Ordinate(Label label, Vector2dc point, Vector2dc origin, boolean measuresX) {
        this(label, point, origin, measuresX, point);
    }

    /** Returns some items in their order, with the ordinates of each direction in a row, clear of some boxes. */
    static List<Placeable> spread(List<Placeable> items, Ground ground, List<Rectangle2D> taken) {
        Map<Placeable, Placeable> settled = new HashMap<>();
        items.stream()
                .filter(Ordinate.class::isInstance)
                .map(Ordinate.class::cast)
                .sorted(Comparator.comparingDouble(each -> each.point.dot(each.along())))
                .collect(Collectors.groupingBy(Ordinate::measuresX))
                .values()
                .forEach(all -> {
                    Vector2d out = sideFor(all);
                    List<Ordinate> far = all.stream()
                            .filter(each -> each.isFarFrom(out, ground))
                            .toList();
                    spread(all, out, ground, taken, settled);
                    if (far.size() >= MIN_SECOND_ROW) {
                        spread(
                                all.stream()
                                        .filter(each -> !each.isFarFrom(out, ground))
                                        .toList(),
                                out,
                                ground,
                                taken,
                                settled);
                        spread(far, out.negate(new Vector2d()), ground, taken, settled);
                    }
                });
        return items.stream().map(item -> settled.getOrDefault(item, item)).toList();
    }

    /** Returns the direction to the side of the view that is nearer to some ordinates' points and their origins. */
    private static Vector2d sideFor(List<Ordinate> all) {
        Vector2d out = all.get(0).across();
        // A view's middle is the origin of its coordinates.
        double lean = all.stream()
                .mapToDouble(each -> each.origin.dot(out) + each.point.dot(out))
                .sum();
        return lean < 0 ? out.negate() : out;
    }

    /** Tells whether its line would run across more than two thirds of the view, to reach one side. */
    private boolean isFarFrom(Vector2dc side, Ground ground) {
        return point.dot(side) + ground.departure(point, side) < -ground.reach(side) / 3;
    }

    private static void spread(
            List<Ordinate> row, Vector2dc out, Ground ground, List<Rectangle2D> taken, Map<Placeable, Placeable> into) {
        var along = new Vector2d(Math.abs(out.y()), Math.abs(out.x()));
        var packed = new double[row.size()];
        for (int i = 1; i < packed.length; i++) {
            packed[i] = packed[i - 1]
                    + (row.get(i - 1).label.height() + row.get(i).label.height()) / 2
                    + SPACING;
        }
        var places = new double[row.size()];
        Arrays.setAll(places, i -> row.get(i).point.dot(along) - packed[i]);
        BalloonRing.makeRising(places);
        Arrays.setAll(places, i -> places[i] + packed[i]);
        double distance = ground.reach(out) + STAND_OFF;
        for (Rectangle2D obstacle : taken) {
            LabelBox box = LabelBox.of(obstacle).grown(Label.SIZE / 2);
            var middle = new Vector2d(box.x(), box.y());
            if (DoubleStream.of(places).anyMatch(at -> Math.abs(at - middle.dot(along)) < box.reach(along))) {
                distance = Math.max(distance, middle.dot(out) + box.reach(out) + CRANK);
            }
        }
        for (int i = 0; i < places.length; i++) {
            Ordinate each = row.get(i);
            Vector2d home = out.mul(distance, new Vector2d()).fma(places[i], along);
            into.put(each, new Ordinate(each.label, each.point, each.origin, each.measuresX, home));
        }
    }

    private Vector2d along() {
        return measuresX ? new Vector2d(1, 0) : new Vector2d(0, 1);
    }

    private Vector2d across() {
        return measuresX ? new Vector2d(0, 1) : new Vector2d(1, 0);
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
            Vector2d side = across().mul(way * Math.signum(home.dot(across())));
            for (int step = 0; step < 8; step++) {
                double distance = Math.abs(home.dot(side)) + label.width() / 2 + step * 4 * MM;
                for (int nudge = -2; nudge <= 2; nudge++) {
                    // A row is worth keeping, even at the price of some crossings.
                    found.add(new Candidate(
                            side.mul(distance, new Vector2d()).fma(home.dot(along()) + nudge * 2 * MM, along()),
                            (way < 0 ? 200 : 0) + 40 * step + 35 * Math.abs(nudge)));
                }
            }
        }
        return found;
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        Vector2d along = along();
        Vector2d way = across().mul(middle.dot(across()) < point.dot(across()) ? -1 : 1);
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
