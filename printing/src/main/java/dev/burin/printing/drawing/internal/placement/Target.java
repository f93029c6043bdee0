package dev.burin.printing.drawing.internal.placement;

import dev.burin.annotation.internal.dimension.RadialDimension;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;

/** What a leader points at. */
public sealed interface Target {
    /** Returns the point by which a label is to the left or to the right. */
    Vector2dc middle();

    /** Returns the point that a leader from some place ends at. */
    Vector2dc tipFrom(Vector2dc place);

    /** Returns the leaders that read well, as rays from their tips. */
    List<Ray> rays();

    /** Draws a leader from some place. */
    default void point(Sketch sketch, Vector2dc from) {
        sketch.leader(Sketch.lifted(from), Sketch.lifted(tipFrom(from)));
    }

    /** A way for a leader to run from its tip. */
    record Ray(Vector2dc tip, Vector2dc direction, double cost) {
        // By steps of 15° from level. A leader that is level or upright looks like an extension line.
        private static final double[] SLOPE_COSTS = {14, 6, 1.5, 0, 0.5, 4, 14};
        private static final double FROM_WITHIN = 150;
        private static final double NEAR = 1.5 * PaperUnits.MM;

        static Ray of(Vector2dc tip, Vector2dc direction) {
            double slope = Math.atan2(Math.abs(direction.y()), Math.abs(direction.x()));
            // Of two that are as good, the one up and to the right is the usual.
            double habit = (direction.y() > 0 ? 0.4 : 0) + (direction.x() < 0 ? 0.2 : 0);
            return new Ray(tip, direction, SLOPE_COSTS[(int) Math.round(Math.toDegrees(slope) / 15)] + habit);
        }

        /** Returns its cost in a view, where it should neither end among other lines nor come through the part. */
        double costOn(Ground ground) {
            double clutter = ground.inkIn(Rectangles.centred(tip.x(), tip.y(), 2 * NEAR, 2 * NEAR)) / PaperUnits.MM;
            boolean fromWithin = ground.isInside(tip.x() + NEAR * direction.x(), tip.y() + NEAR * direction.y())
                    && !ground.isInside(tip.x() - NEAR * direction.x(), tip.y() - NEAR * direction.y());
            return cost + clutter + (fromWithin ? FROM_WITHIN : 0);
        }

        static Stream<Vector2dc> directions() {
            return IntStream.range(0, 24).mapToObj(step -> Arc.direction(Math.toRadians(15 * step)));
        }
    }

    /** A point: with a dot if it is within an outline, and otherwise with an arrow. */
    record Spot(Vector2dc middle, boolean dotted) implements Target {
        @Override
        public Vector2dc tipFrom(Vector2dc place) {
            return middle;
        }

        @Override
        public List<Ray> rays() {
            return Ray.directions().map(way -> Ray.of(middle, way)).toList();
        }

        @Override
        public void point(Sketch sketch, Vector2dc from) {
            if (dotted) {
                sketch.add(Sketch.Role.LEADER, from, middle);
                sketch.spot(middle);
            } else {
                Target.super.point(sketch, from);
            }
        }
    }

    /** A point of a straight line, which a leader should meet steeply. */
    record Straight(Vector2dc middle, Vector2dc from, Vector2dc to) implements Target {
        public Vector2d direction() {
            return to.sub(from, new Vector2d()).normalize();
        }

        @Override
        public Vector2dc tipFrom(Vector2dc place) {
            return middle;
        }

        @Override
        public List<Ray> rays() {
            return Ray.directions()
                    .filter(way -> Math.abs(way.dot(direction())) < 0.75)
                    .map(way -> Ray.of(middle, way))
                    .toList();
        }
    }

    /** A circle or a part of one, to which a leader runs along a radius. Angles are from X towards Y. */
    record Arc(Vector2dc centre, double radius, double start, double sweep) implements Target {
        // Wider than a side of the coarsest circle.
        private static final double MAX_STEP = Math.toRadians(50);

        public static Arc whole(Vector2dc centre, double radius) {
            return new Arc(centre, radius, 0, 2 * Math.PI);
        }

        /** Returns the arc that takes in the directions of some points. */
        public static Arc through(Vector2dc centre, double radius, List<? extends Vector2dc> points) {
            double[] angles = points.stream()
                    .filter(point -> point.distance(centre) > radius / 4)
                    .mapToDouble(point -> Math.atan2(point.y() - centre.y(), point.x() - centre.x()))
                    .sorted()
                    .toArray();
            Arc arc = whole(centre, radius);
            for (int i = 0; i < angles.length; i++) {
                double gap = angles[i] - (i > 0 ? angles[i - 1] : angles[angles.length - 1] - 2 * Math.PI);
                if (gap > MAX_STEP && 2 * Math.PI - gap < arc.sweep) {
                    arc = new Arc(centre, radius, angles[i], 2 * Math.PI - gap);
                }
            }
            return arc;
        }

        static Vector2dc direction(double angle) {
            return new Vector2d(Math.cos(angle), Math.sin(angle));
        }

        private boolean isWhole() {
            return sweep >= 2 * Math.PI;
        }

        private Vector2dc at(Vector2dc way) {
            return centre.fma(radius, way, new Vector2d());
        }

        private boolean covers(Vector2dc way, double share) {
            return isWhole() || Math.abs(way.angle(direction(start + sweep / 2))) <= share * sweep / 2;
        }

        @Override
        public Vector2dc middle() {
            return isWhole() ? centre : at(direction(start + sweep / 2));
        }

        @Override
        public Vector2dc tipFrom(Vector2dc place) {
            Vector2d way = place.distance(centre) < 1e-6
                    ? new Vector2d(direction(start + sweep / 2))
                    : place.sub(centre, new Vector2d()).normalize();
            return covers(way, 1) || covers(way.negate(), 1) ? at(way) : middle();
        }

        @Override
        public List<Ray> rays() {
            List<Ray> rays = new ArrayList<>();
            Stream.concat(Ray.directions().filter(way -> covers(way, 0.8)), Stream.of(direction(start + sweep / 2)))
                    .forEach(way -> {
                        rays.add(Ray.of(at(way), way));
                        // A hollow arc is pointed at from the side of its centre.
                        if (!covers(way.negate(new Vector2d()), 1)) {
                            rays.add(Ray.of(at(way), way.negate(new Vector2d())));
                        }
                    });
            return rays;
        }

        @Override
        public void point(Sketch sketch, Vector2dc from) {
            Vector2dc tip = tipFrom(from);
            if (Math.abs(tip.sub(centre, new Vector2d()).angle(from.sub(centre, new Vector2d()))) < 1e-6) {
                // From within a circle, the line runs right across it.
                boolean across = isWhole() && from.distance(centre) < radius;
                new RadialDimension(
                                List.of(Sketch.lifted(tip)),
                                across ? RadialDimension.Form.DIAMETER : RadialDimension.Form.LEADER,
                                Sketch.lifted(centre),
                                new Vector3d(0, 0, 1),
                                radius)
                        .draw(sketch, Sketch.lifted(from));
            } else {
                Target.super.point(sketch, from);
            }
        }
    }
}
