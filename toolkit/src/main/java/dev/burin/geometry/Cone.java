package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A solid cone, pointed or cut off. */
public final class Cone extends Surface {
    private final Vector3dc base;
    private final Vector3dc top;
    private final double baseRadius;
    private final double topRadius;
    private final Mesh upright;

    Cone(Vector3dc base, Vector3dc top, double baseRadius, double topRadius) {
        this.base = Require.position(base, "base");
        this.top = Require.position(top, "top");
        this.baseRadius = Require.inRange(baseRadius, 0, Double.MAX_VALUE, "baseRadius");
        this.topRadius = Require.inRange(topRadius, 0, Double.MAX_VALUE, "topRadius");
        Require.that(base.distance(top) > 0, "top must differ from base");
        Require.that(baseRadius + topRadius > 0, "baseRadius or topRadius must be greater than 0");
        upright = Tessellation.cone(baseRadius, topRadius, base.distance(top));
    }

    public Vector3dc base() {
        return new Vector3d(base);
    }

    public Vector3dc top() {
        return new Vector3d(top);
    }

    public double baseRadius() {
        return baseRadius;
    }

    public double topRadius() {
        return topRadius;
    }

    @Override
    public Mesh mesh() {
        return upright.transformed(objectFromPacked());
    }

    @Override
    Mesh template() {
        return upright;
    }

    @Override
    protected Matrix4d objectFromPacked() {
        return Tessellation.frame(base, top.sub(base, new Vector3d()).normalize());
    }
}
