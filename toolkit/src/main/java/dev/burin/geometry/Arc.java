package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The part of a circle that runs from one point through a second to a third. */
public final class Arc extends Curve {
    private final Vector3dc start;
    private final Vector3dc through;
    private final Vector3dc end;
    private final Vector3dc center;
    private final Polyline polyline;

    Arc(Vector3dc start, Vector3dc through, Vector3dc end) {
        this.start = Require.point(start, "start");
        this.through = Require.point(through, "through");
        this.end = Require.point(end, "end");
        Vector3d a = through.sub(start, new Vector3d());
        Vector3d b = end.sub(start, new Vector3d());
        Vector3d normal = a.cross(b, new Vector3d());
        Require.that(
                normal.length() > 1e-9 * a.length() * b.length(), "start, through and end must not lie on one line");
        Vector3d toCenter = normal.cross(a, new Vector3d())
                .mul(b.lengthSquared())
                .fma(a.lengthSquared(), b.cross(normal, new Vector3d()))
                .div(2 * normal.lengthSquared());
        center = start.add(toCenter, new Vector3d());
        Vector3d u = toCenter.negate(new Vector3d());
        Vector3d v = normal.normalize().cross(u);
        Vector3d last = b.sub(toCenter);
        double sweep = Math.atan2(last.dot(v), last.dot(u));
        polyline = conic(center, u, v, sweep > 0 ? sweep : sweep + 2 * Math.PI);
    }

    public Vector3dc start() {
        return new Vector3d(start);
    }

    public Vector3dc through() {
        return new Vector3d(through);
    }

    public Vector3dc end() {
        return new Vector3d(end);
    }

    public Vector3dc center() {
        return new Vector3d(center);
    }

    public double radius() {
        return center.distance(start);
    }

    @Override
    public Polyline polyline() {
        return polyline;
    }
}
