package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A ball. */
public final class Sphere extends Surface {
    private static final Mesh UNIT = Tessellation.sphere();

    private final Vector3dc center;
    private final double radius;

    Sphere(Vector3dc center, double radius) {
        this.center = Require.position(center, "center");
        this.radius = Require.length(radius, "radius");
    }

    public Vector3dc center() {
        return new Vector3d(center);
    }

    public double radius() {
        return radius;
    }

    @Override
    public Mesh mesh() {
        return UNIT.transformed(objectFromPacked());
    }

    @Override
    Mesh template() {
        return UNIT;
    }

    @Override
    protected Matrix4d objectFromPacked() {
        return new Matrix4d().translation(center).scale(radius);
    }
}
