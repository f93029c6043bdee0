package dev.burin.io.internal.mesh;

import dev.burin.geometry.Mesh;
import dev.burin.scene.Attribute;
import dev.burin.scene.Segment;
import java.awt.Color;
import org.jspecify.annotations.Nullable;

/**
 * A mesh that is ready for its segment.
 *
 * @param color the one colour that all its corners had, which as an attribute a user can change
 */
public record ColoredMesh(Mesh mesh, @Nullable Color color) {
    public void insertInto(Segment segment) {
        if (color != null) {
            segment.set(Attribute.FACE_COLOR, color);
        }
        segment.insert(mesh);
    }
}
