package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A sphere. V is the latitude. */
public final class SphericalSurface extends ElementarySurface {
    private static final ParameterRange LATITUDES = ParameterRange.of(-Math.PI / 2, Math.PI / 2);

    private final double radius;

    private SphericalSurface(CoordinateSystem position, double radius) {
        super(position);
        this.radius = Require.length(radius, "radius");
    }

    public static SphericalSurface of(CoordinateSystem position, double radius) {
        return new SphericalSurface(position, radius);
    }

    public double radius() {
        return radius;
    }

    @Override
    public ParameterRange vRange() {
        return LATITUDES;
    }

    @Override
    public Vector3dc point(double u, double v) {
        return position.polar(radius * Math.cos(v), u, radius * Math.sin(v)).add(position.origin);
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return position.polar(Math.cos(v), u, Math.sin(v));
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        Vector3d at = position.cylindrical(point);
        return reduced(at.y, Math.atan2(at.z, at.x));
    }

    @Override
    ExactSurface moved(Similarity move) {
        return of(position.moved(move), radius * move.scale());
    }
}
