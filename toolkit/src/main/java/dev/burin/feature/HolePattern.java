package dev.burin.feature;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Three or more like holes, evenly spaced on a line or a circle. More kinds may come. Immutable. */
public abstract class HolePattern {
    private final List<Hole> holes;

    private HolePattern(List<Hole> holes) {
        this.holes = List.copyOf(holes);
    }

    /** Returns the holes, in order along the line or around the circle. */
    public final List<Hole> holes() {
        return holes;
    }

    /** A row of holes. */
    public static final class Linear extends HolePattern {
        Linear(List<Hole> holes) {
            super(holes);
        }

        /** Returns the unit direction from the first hole to the last. */
        public Vector3dc direction() {
            return span().normalize();
        }

        /** Returns the distance from one hole to the next. */
        public double pitch() {
            return span().length() / (holes().size() - 1);
        }

        private Vector3d span() {
            return holes().get(holes().size() - 1).entry().sub(holes().get(0).entry(), new Vector3d());
        }
    }

    /** Holes on a bolt circle, or around a shaft. They may take up only part of the circle. */
    public static final class Circular extends HolePattern {
        private final Axis axis;
        private final double angle;

        Circular(List<Hole> holes, Axis axis, double angle) {
            super(holes);
            this.axis = axis;
            this.angle = angle;
        }

        /** Returns the centre of the circle through the holes' entries. */
        public Vector3dc center() {
            return new Vector3d(axis.origin());
        }

        /** Returns the circle's unit normal, about which the holes follow anticlockwise. */
        public Vector3dc axis() {
            return new Vector3d(axis.direction());
        }

        public double diameter() {
            return 2
                    * holes().stream()
                            .mapToDouble(hole -> axis.distanceTo(hole.entry()))
                            .average()
                            .orElseThrow();
        }

        /** Returns the angle in degrees from one hole to the next. */
        public double angle() {
            return angle;
        }
    }
}
