package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import java.util.Objects;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The surface at a distance along another's normals, with the same parameters. */
public final class OffsetSurface extends ExactSurface {
    private final ExactSurface basis;
    private final double distance;

    private OffsetSurface(ExactSurface basis, double distance) {
        this.basis = Objects.requireNonNull(basis, "basis");
        this.distance = Require.finite(distance, "distance");
    }

    public static OffsetSurface of(ExactSurface basis, double distance) {
        return new OffsetSurface(basis, distance);
    }

    public ExactSurface basis() {
        return basis;
    }

    public double distance() {
        return distance;
    }

    @Override
    public ParameterRange uRange() {
        return basis.uRange();
    }

    @Override
    public ParameterRange vRange() {
        return basis.vRange();
    }

    @Override
    public Vector3dc point(double u, double v) {
        return basis.point(u, v).fma(distance, basis.normal(u, v), new Vector3d());
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return basis.normal(u, v);
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        Vector2dc found = parametersOf(point, basis.parametersOf(point));
        return new Vector2d(uRange().reduce(found.x()), vRange().reduce(found.y()));
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point, Vector2dc near) {
        // The two share their normals, so the foot of a point on one is its foot on the other.
        return basis.parametersOf(point, near);
    }

    @Override
    ExactSurface moved(Similarity move) {
        return of(basis.moved(move), distance * move.scale() * (isReversedBy(move, basis) ? -1 : 1));
    }

    /** A mirror turns the normals of a surface over, unless it has a coordinate system that stays right-handed. */
    private static boolean isReversedBy(Similarity move, ExactSurface surface) {
        if (surface instanceof OffsetSurface offset) {
            return isReversedBy(move, offset.basis);
        }
        return move.matrix().determinant3x3() < 0
                && (surface instanceof BSplineSurface || surface instanceof ExtrudedSurface);
    }
}
