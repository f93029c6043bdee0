package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedPoints;
import dev.burin.geometry.internal.packed.Vertices;
import java.awt.Color;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A source of light for the whole view, wherever in the model it is. Once a model has one, the default lights go out.
 * The first eight are used.
 */
public final class Light extends Shape {
    /** How a light's {@link #vector} is read. More may come. */
    public enum Kind {
        /** The direction towards the light, in its segment's space. */
        DISTANT,
        /** The light's position, in its segment's space. It does not fade with distance. */
        POINT,
        /** The direction towards the light, with X right, Y up and Z towards the viewer. */
        CAMERA
    }

    private static final PackedPoints NOWHERE = new PackedPoints(Vertices.of(new double[0]), null);

    private final Kind kind;
    private final Vector3dc vector;
    private final Color color;

    Light(Kind kind, Vector3dc vector, Color color) {
        this.kind = Objects.requireNonNull(kind, "kind");
        this.vector = kind == Kind.POINT ? Require.point(vector, "vector") : Require.direction(vector, "vector");
        this.color = Objects.requireNonNull(color, "color");
    }

    public Kind kind() {
        return kind;
    }

    public Vector3dc vector() {
        return new Vector3d(vector);
    }

    public Color color() {
        return color;
    }

    @Override
    protected Packed packed() {
        return NOWHERE;
    }
}
