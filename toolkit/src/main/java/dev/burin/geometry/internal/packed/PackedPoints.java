package dev.burin.geometry.internal.packed;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Separate points, which may have colours of their own. Immutable. */
public final class PackedPoints extends Packed {
    private final Vertices vertices;
    private final int @Nullable [] colors;

    public PackedPoints(Vertices vertices, int @Nullable [] colors) {
        this.vertices = vertices;
        this.colors = colors;
    }

    /** Packs one point exactly, as the origin. */
    public static PackedPoints at(Vector3dc point) {
        return new PackedPoints(new Vertices(new Vector3d(point), new float[3]), null);
    }

    @Override
    public Vertices vertices() {
        return vertices;
    }

    /** Returns {@code 0xAARRGGBB} for each point. */
    public int @Nullable [] colors() {
        return colors;
    }

    @Override
    void addToBox(int point, float[] boxes, int box) {
        vertices.addToBox(point, boxes, box);
    }
}
