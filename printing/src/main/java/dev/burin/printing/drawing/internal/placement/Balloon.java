package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.annotation.internal.layout.BalloonRing;
import dev.burin.annotation.internal.layout.LabelSpace;
import dev.burin.printing.drawing.internal.lettering.Label;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * A round label with a straight leader that ends in a dot.
 *
 * @param home its place in the ring around the view, if it has one
 */
public record Balloon(Label label, Vector2dc spot, @Nullable Vector2dc home) implements Placeable {
    // More than any leader's crossings of the view's own lines, since it is the ring that keeps leaders apart.
    private static final double OFF_RING = 120;

    /** Returns some items in their order, with the balloons in a ring around the view. */
    static List<Placeable> ringed(List<Placeable> items, Ground ground) {
        List<Balloon> balloons = items.stream()
                .filter(Balloon.class::isInstance)
                .map(Balloon.class::cast)
                .toList();
        if (balloons.isEmpty()) {
            return items;
        }
        double radius = balloons.get(0).label.width() / 2;
        Rectangle2D room = Rectangles.grown(ground.outline(), 30 * MM + balloons.size() * radius);
        Iterator<Vector2dc> places = new BalloonRing(ground.rim(), room, radius)
                .place(balloons.stream().map(Balloon::spot).toList(), new LabelSpace(0))
                .iterator();
        List<Placeable> result = new ArrayList<>(items);
        result.replaceAll(item -> item instanceof Balloon balloon && places.hasNext()
                ? new Balloon(balloon.label, balloon.spot, places.next())
                : item);
        return result;
    }

    @Override
    public List<Candidate> candidates(Ground ground) {
        List<Candidate> found = new ArrayList<>();
        if (home != null) {
            Vector2d way = home.sub(spot, new Vector2d()).normalize();
            for (int step = 0; step < 12; step++) {
                found.add(new Candidate(home.fma(step * 4 * MM, way, new Vector2d()), 4 * step));
            }
        }
        Target.Ray.directions().forEach(way -> {
            double most = ground.reach(way) - spot.dot(way) + 60 * MM;
            for (double length = 12 * MM; length < most; length += Math.max(4 * MM, length / 12)) {
                found.add(new Candidate(spot.fma(length, way, new Vector2d()), OFF_RING + length / MM));
            }
        });
        return found;
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        double radius = label.width() / 2;
        if (middle.distance(spot) > radius) {
            sketch.touch(
                    spot, spot.sub(middle, new Vector2d()).normalize(radius).add(middle));
            sketch.spot(spot);
        }
    }
}
