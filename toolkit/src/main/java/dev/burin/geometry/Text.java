package dev.burin.geometry;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedPoints;
import java.util.Objects;
import org.joml.Vector3dc;

/**
 * A label at a point. It faces the viewer, keeps its size in points, and shows whole while no surface hides that
 * point.
 */
public final class Text extends Shape {
    private final PackedPoints anchor;
    private final String content;

    Text(Vector3dc position, String content) {
        anchor = PackedPoints.at(Require.position(position, "position"));
        this.content = Objects.requireNonNull(content, "content");
    }

    public Vector3dc position() {
        return anchor.vertices().point(0);
    }

    public String content() {
        return content;
    }

    @Override
    protected Packed packed() {
        return anchor;
    }
}
