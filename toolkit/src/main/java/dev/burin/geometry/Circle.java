package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The line around a disc. */
public final class Circle extends Curve {
    private final Vector3dc center;
    private final Vector3dc normal;
    private final double radius;
    private final Polyline polyline;

    Circle(Vector3dc center, Vector3dc normal, double radius) {
        this.center = Require.position(center, "center");
        this.normal = Require.direction(normal, "normal");
        this.radius = Require.length(radius, "radius");
        Matrix4d frame = Tessellation.frame(center, this.normal);
        Vector3d u = frame.transformDirection(new Vector3d(radius, 0, 0));
        polyline = conic(center, u, this.normal.cross(u, new Vector3d()), 2 * Math.PI);
    }

    public Vector3dc center() {
        return new Vector3d(center);
    }

    /** Returns the unit normal of the circle's plane. */
    public Vector3dc normal() {
        return new Vector3d(normal);
    }

    public double radius() {
        return radius;
    }

    @Override
    public Polyline polyline() {
        return polyline;
    }
}
