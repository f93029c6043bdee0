package dev.burin.geometry.exact;

import java.util.Objects;

/** A circle, ellipse, hyperbola or parabola, in the XY plane of a coordinate system. */
public abstract class Conic extends ExactCurve {
    final CoordinateSystem position;

    Conic(CoordinateSystem position) {
        this.position = Objects.requireNonNull(position, "position");
    }

    /** Returns the system whose origin is the centre, or a parabola's vertex, and whose Z axis is the normal. */
    public final CoordinateSystem position() {
        return position;
    }
}
