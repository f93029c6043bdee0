package dev.burin.printing.swing.internal.pick;

import java.awt.Shape;
import java.awt.geom.Line2D;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Something of the model under the pointer, as its view sees it. Coordinates are points on the page. */
public sealed interface Pick {
    /** Returns its point that is nearest to the pointer. */
    Spot spot();

    /** Returns what to highlight. */
    Shape outline();

    /** The end of an edge. */
    record Corner(Spot spot, Shape outline) implements Pick {}

    /** An edge, a silhouette or a centre line that looks straight. */
    record Line(Spot spot, Vector2dc from, Vector2dc to) implements Pick {
        @Override
        public Shape outline() {
            return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
        }

        Vector2d direction() {
            return to.sub(from, new Vector2d()).normalize();
        }

        /** Returns the point of the endless line that is nearest to another. */
        Vector2d foot(Vector2dc point) {
            return from.fma(point.sub(from, new Vector2d()).dot(direction()), direction(), new Vector2d());
        }

        Spot endNearest(Vector2dc point) {
            return spot.slidTo(from.distance(point) <= to.distance(point) ? from : to);
        }
    }

    /** A circle, or part of one, seen along its axis. */
    record Arc(Spot spot, Vector2dc centre, double radius, Shape outline) implements Pick {}

    /** Any other line. */
    record Curve(Spot spot, Shape outline) implements Pick {}

    /** A face, away from its edges. */
    record Face(Spot spot, Shape outline) implements Pick {}
}
