package dev.burin.geometry.exact;

import dev.burin.geometry.internal.collect.DoubleList;
import java.util.Objects;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A curve turned about the Z axis of a coordinate system. U is the angle turned, and V the curve's parameter. */
public final class RevolvedSurface extends ExactSurface {
    private final ExactCurve profile;
    private final CoordinateSystem position;
    private final SurfaceSolver solver = new SurfaceSolver(this, this::derivatives);

    private RevolvedSurface(ExactCurve profile, CoordinateSystem position) {
        this.profile = Objects.requireNonNull(profile, "profile");
        this.position = Objects.requireNonNull(position, "position");
    }

    /** Returns the surface of a curve that is given in the same space as the system, not within it. */
    public static RevolvedSurface of(ExactCurve profile, CoordinateSystem position) {
        return new RevolvedSurface(profile, position);
    }

    public ExactCurve profile() {
        return profile;
    }

    /** Returns the system whose Z axis is the surface's axis. */
    public CoordinateSystem position() {
        return position;
    }

    @Override
    public ParameterRange uRange() {
        return ParameterRange.FULL_TURN;
    }

    @Override
    public ParameterRange vRange() {
        return profile.range();
    }

    @Override
    public Vector3dc point(double u, double v) {
        return turned(profile.point(v).sub(position.origin, new Vector3d()), Math.cos(u), Math.sin(u))
                .add(position.origin);
    }

    @Override
    public Vector3dc normal(double u, double v) {
        return solver.normal(u, v);
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point) {
        double angle = position.cylindrical(point).y;
        var samples = new DoubleList();
        for (double v : profile.samplesFor(point)) {
            solver.addSample(samples, angle - position.cylindrical(profile.point(v)).y, v);
        }
        return solver.nearest(point, samples.toArray());
    }

    @Override
    public Vector2dc parametersOf(Vector3dc point, Vector2dc near) {
        return solver.descend(point, near);
    }

    private SurfaceSolver.Derivatives derivatives(double u, double v) {
        double cosine = Math.cos(u);
        double sine = Math.sin(u);
        Vector3d arm = turned(profile.point(v).sub(position.origin, new Vector3d()), cosine, sine);
        Vector3d byU = position.z.cross(arm, new Vector3d());
        return new SurfaceSolver.Derivatives(
                arm.add(position.origin), byU, turned(profile.derivative(v), cosine, sine));
    }

    private Vector3d turned(Vector3dc vector, double cosine, double sine) {
        double x = vector.dot(position.x);
        double y = vector.dot(position.y);
        return position.direction(x * cosine - y * sine, x * sine + y * cosine, vector.dot(position.z));
    }

    @Override
    ExactSurface moved(Similarity move) {
        return of(profile.moved(move), position.moved(move));
    }
}
