package dev.burin.printing.drawing.internal.placement;

import static dev.burin.printing.page.internal.PaperUnits.MM;

import dev.burin.annotation.internal.dimension.AngularDimension;
import dev.burin.printing.device.DimensionFacts;
import dev.burin.printing.drawing.internal.lettering.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * The angle between two legs, whose label is level. Its arc may also lie between their extensions past the vertex.
 *
 * @param inGap whether the label breaks the arc, and does not stand outside it
 */
public record Angle(Label label, Vector2dc vertex, Leg first, Leg second, boolean inGap) implements Placeable {
    private static final double MIN_RADIUS = 9 * MM;
    private static final double MAX_EXTENSION = 50 * MM;

    /** A unit direction from the vertex, and the distances along it between which the view draws the leg. */
    public record Leg(Vector2dc direction, double near, double far) {
        private double extensionTo(double radius) {
            return Math.abs(radius - nearest(radius));
        }

        private Leg reversed() {
            return new Leg(direction.negate(new Vector2d()), -far, -near);
        }

        private double nearest(double radius) {
            return Math.max(near, Math.min(far, radius));
        }
    }

    @Override
    public double rank() {
        return -0.5;
    }

    @Override
    public List<Candidate> candidates(Ground ground) {
        List<Candidate> found = new ArrayList<>();
        offer(found);
        opposite().offer(found);
        return found;
    }

    private Angle opposite() {
        return new Angle(label, vertex, first.reversed(), second.reversed(), inGap);
    }

    private Vector2d bisector() {
        return first.direction.add(second.direction, new Vector2d()).normalize();
    }

    private void offer(List<Candidate> found) {
        double start = Math.atan2(first.direction.y(), first.direction.x());
        double sweep = first.direction.angle(second.direction);
        double least = Math.max(MIN_RADIUS, Math.min(first.near, second.near) - MAX_EXTENSION);
        double most = Math.max(first.far, second.far) + MAX_EXTENSION;
        for (double radius = least; radius < most; radius += Math.max(3 * MM, (most - least) / 60)) {
            double taken = label.width() + 2 * Sketch.ARROW;
            double span = radius * Math.abs(sweep);
            double cost = (0.3 * (first.extensionTo(radius) + second.extensionTo(radius)) + 0.04 * span) / MM;
            double beyond = 0.5 + 0.6 * taken / span;
            for (double share : new double[] {0, -0.25, 0.25, -beyond, beyond}) {
                double angle = start + sweep * (0.5 + share);
                var way = new Vector2d(Math.cos(angle), Math.sin(angle));
                found.add(new Candidate(
                        vertex.fma(radius + rise(way), way, new Vector2d()),
                        cost + (span < taken ? 6 : 0) + 10 * Math.min(0.6, Math.abs(share))));
            }
        }
    }

    private double rise(Vector2dc way) {
        return inGap ? 0 : boxAt(vertex).reach(way) + Sketch.GAP;
    }

    @Override
    public void draw(Sketch sketch, Vector2dc middle) {
        (middle.sub(vertex, new Vector2d()).dot(bisector()) < 0 ? opposite() : this).drawOnThisSide(sketch, middle);
    }

    private void drawOnThisSide(Sketch sketch, Vector2dc middle) {
        Vector2d way = middle.distance(vertex) < 1e-6
                ? new Vector2d(first.direction)
                : middle.sub(vertex, new Vector2d()).normalize();
        double radius = Math.max(Sketch.ARROW, middle.distance(vertex) - rise(way));
        List<Vector2dc> ends = new ArrayList<>();
        for (Leg leg : List.of(first, second)) {
            Vector2d drawn = vertex.fma(leg.nearest(radius), leg.direction, new Vector2d());
            Vector2d onArc = vertex.fma(radius, leg.direction, new Vector2d());
            // The arc's own extension lines run only outwards, from a leg on its side of the vertex.
            ends.add(leg.far < 1 ? vertex.fma(2 * radius, leg.direction, new Vector2d()) : drawn);
            if (radius < leg.near || leg.far < 1) {
                sketch.extension(Sketch.lifted(drawn), Sketch.lifted(onArc));
            }
        }
        sketch.beginDimensionLine(0);
        new AngularDimension(
                        Stream.of(ends.get(0), vertex, ends.get(1))
                                .map(Sketch::lifted)
                                .toList(),
                        false)
                .draw(sketch, Sketch.lifted(vertex.fma(radius, way, new Vector2d())));
        Vector2d onArc = bisector().mul(radius).add(vertex);
        sketch.measures(DimensionFacts.angle(
                Sketch.point(vertex), Sketch.point(ends.get(0)), Sketch.point(ends.get(1)), Sketch.point(onArc)));
    }
}
