package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedPoints;
import dev.burin.geometry.internal.packed.Vertices;
import java.util.Optional;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Points that are drawn as markers: one, a few, or a whole scan. */
public final class PointSet extends Shape {
    private final PackedPoints packed;

    PointSet(double[] positions, int @Nullable [] colors) {
        Require.tuples(positions, 3, "positions");
        Require.that(colors == null || 3L * colors.length == positions.length, "colors must have one entry per point");
        packed = new PackedPoints(Vertices.of(positions), colors == null ? null : colors.clone());
    }

    public int size() {
        return packed.vertices().count();
    }

    public Vector3dc point(int index) {
        return packed.vertices().point(index);
    }

    /** Returns a copy of each point's {@code 0xAARRGGBB}, if the points have colours of their own. */
    public Optional<int[]> colors() {
        return Optional.ofNullable(packed.colors()).map(int[]::clone);
    }

    @Override
    protected Packed packed() {
        return packed;
    }
}
