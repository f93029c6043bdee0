package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A round bar with flat ends. */
public final class Cylinder extends Surface {
    private static final Mesh UNIT = Tessellation.cone(1, 1, 1);

    private final Vector3dc base;
    private final Vector3dc top;
    private final double radius;

    Cylinder(Vector3dc base, Vector3dc top, double radius) {
        this.base = Require.position(base, "base");
        this.top = Require.position(top, "top");
        this.radius = Require.length(radius, "radius");
        Require.that(base.distance(top) > 0, "top must differ from base");
    }

    /** Returns the centre of one end. */
    public Vector3dc base() {
        return new Vector3d(base);
    }

    /** Returns the centre of the other end. */
    public Vector3dc top() {
        return new Vector3d(top);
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
        return Tessellation.frame(base, top.sub(base, new Vector3d()).normalize())
                .scale(radius, radius, base.distance(top));
    }
}
