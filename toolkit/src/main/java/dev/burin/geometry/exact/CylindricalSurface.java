package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An endless cylinder. V is the distance along its axis. */
public final class CylindricalSurface extends ElementarySurface {
    private final double radius;

    private CylindricalSurface(CoordinateSystem position, double radius) {
        super(position);
        this.radius = Require.length(radius, "radius");
    }

    public static CylindricalSurface of(CoordinateSystem position, double radius) {
        return new CylindricalSurface(position, radius);
    }

    public double radius() {
        return radius;
    }

    @Override
    public ParameterRange vRange() {
        return ParameterRange.ENDLESS;
    }

    @Override
    public Vector3dc point(double u, double v) {
        return position.polar(radius, u, v).add(position.origin);
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return position.polar(1, u, 0);
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        Vector3d at = position.cylindrical(point);
        return reduced(at.y, at.z);
    }

    @Override
    ExactSurface moved(Similarity move) {
        return of(position.moved(move), radius * move.scale());
    }
}
