package dev.burin.geometry.exact;

import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A plane. U and V are distances along X and Y. */
public final class PlanarSurface extends ElementarySurface {
    private PlanarSurface(CoordinateSystem position) {
        super(position);
    }

    public static PlanarSurface of(CoordinateSystem position) {
        return new PlanarSurface(position);
    }

    @Override
    public ParameterRange uRange() {
        return ParameterRange.ENDLESS;
    }

    @Override
    public ParameterRange vRange() {
        return ParameterRange.ENDLESS;
    }

    @Override
    public Vector3dc point(double u, double v) {
        return position.point(u, v, 0);
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return position.zAxis();
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        Vector3d local = position.local(point);
        return new Vector2d(local.x, local.y);
    }

    @Override
    ExactSurface moved(Similarity move) {
        return of(position.moved(move));
    }
}
