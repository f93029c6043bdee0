package dev.burin.geometry.exact;

import java.util.Objects;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** A plane, or a cylinder, cone, sphere or torus, whose U is the angle about the Z axis of a coordinate system. */
public abstract class ElementarySurface extends ExactSurface {
    final CoordinateSystem position;

    ElementarySurface(CoordinateSystem position) {
        this.position = Objects.requireNonNull(position, "position");
    }

    /** Returns the system whose Z axis is the surface's axis, or a plane's normal. */
    public final CoordinateSystem position() {
        return position;
    }

    @Override
    public ParameterRange uRange() {
        return ParameterRange.FULL_TURN;
    }

    final Vector2dc reduced(double u, double v) {
        return new Vector2d(uRange().reduce(u), vRange().reduce(v));
    }
}
