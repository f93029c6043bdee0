package dev.burin.geometry;

import dev.burin.geometry.internal.packed.Packed;
import java.util.List;
import java.util.Optional;

/** A shape that is drawn with faces and edges. Immutable. */
public abstract class Surface extends Shape {
    Surface() {}

    /** Returns the triangles that stand for the surface on screen, in selection and on paper. */
    public abstract Mesh mesh();

    /** Returns the mesh that is really drawn, which {@link #objectFromPacked} puts in place. */
    Mesh template() {
        return mesh();
    }

    /** Returns the faces. Their triangle numbers are those of {@link #mesh}. */
    public List<Mesh.Face> faces() {
        return template().faces();
    }

    /** Returns the face that holds a triangle. Supplied faces need not cover every triangle. */
    public Optional<Mesh.Face> faceOf(int triangle) {
        return template().faceOf(triangle);
    }

    /** Returns the edges. Their vertex numbers are those of {@link #mesh}. */
    public List<Mesh.Edge> edges() {
        return template().edges();
    }

    @Override
    protected Packed packed() {
        return template().packed();
    }
}
