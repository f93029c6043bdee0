package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/** A solid box whose sides follow the axes. Its corners are those of its {@link #bounds()}. */
public final class Cuboid extends Surface {
    private static final Mesh UNIT = Tessellation.cube();

    private final Bounds box;

    Cuboid(Vector3dc corner, Vector3dc oppositeCorner) {
        box = Bounds.of(Require.position(corner, "corner"), Require.position(oppositeCorner, "oppositeCorner"));
        Vector3dc size = box.size();
        Require.that(size.get(size.minComponent()) > 0, "oppositeCorner must differ from corner along every axis");
    }

    @Override
    public Bounds bounds(Matrix4dc placement) {
        return box.transformed(placement);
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
        return new Matrix4d().translation(box.min()).scale(box.size());
    }
}
