package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import java.util.Objects;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A curve swept endlessly along a direction. U is the curve's parameter, and V the distance swept. */
public final class ExtrudedSurface extends ExactSurface {
    private final ExactCurve profile;
    private final Vector3dc direction;
    private final SurfaceSolver solver = new SurfaceSolver(this, this::derivatives);

    private ExtrudedSurface(ExactCurve profile, Vector3dc direction) {
        this.profile = Objects.requireNonNull(profile, "profile");
        this.direction = Require.direction(direction, "direction");
    }

    public static ExtrudedSurface of(ExactCurve profile, Vector3dc direction) {
        return new ExtrudedSurface(profile, direction);
    }

    public ExactCurve profile() {
        return profile;
    }

    /** Returns the unit direction. */
    public Vector3dc direction() {
        return new Vector3d(direction);
    }

    @Override
    public ParameterRange uRange() {
        return profile.range();
    }

    @Override
    public ParameterRange vRange() {
        return ParameterRange.ENDLESS;
    }

    @Override
    public Vector3dc point(double u, double v) {
        return profile.point(u).fma(v, direction, new Vector3d());
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return solver.normal(u, v);
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        var samples = new DoubleList();
        for (double u : profile.samplesFor(point)) {
            solver.addSample(
                    samples, u, point.sub(profile.point(u), new Vector3d()).dot(direction));
        }
        return solver.nearest(point, samples.toArray());
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point, Vector2dc near) {
        return solver.descend(point, near);
    }

    private SurfaceSolver.Derivatives derivatives(double u, double v) {
        return new SurfaceSolver.Derivatives(
                new Vector3d(point(u, v)), new Vector3d(profile.derivative(u)), new Vector3d(direction));
    }

    @Override
    ExactSurface moved(Similarity move) {
        return of(profile.moved(move), move.direction(direction));
    }
}
