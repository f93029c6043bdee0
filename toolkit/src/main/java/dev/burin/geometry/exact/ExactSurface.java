package dev.burin.geometry.exact;

import java.util.Optional;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;

/**
 * A surface, as a function of two parameters. It is unbounded or untrimmed: a face is the part of it that the face's
 * triangles cover, and they also tell which side is outside. More kinds may come.
 */
public abstract class ExactSurface {
    ExactSurface() {}

    public abstract ParameterRange uRange();

    public abstract ParameterRange vRange();

    public abstract Vector3dc point(double u, double v);

    /** Returns the unit normal, on the side from which U turns anticlockwise into V. */
    public abstract Vector3dc normal(double u, double v);

    /** Returns U and V, within their ranges, at which the surface is nearest to a point. */
    public abstract Vector2dc parametersOf(Vector3dc point);

    /**
     * Returns the parameters of a point by starting from those of a neighbour, which is quicker and keeps to the same
     * sheet of a folded surface. A periodic parameter comes back within half a period of the neighbour's.
     */
    public Vector2dc parametersOf(Vector3dc point, Vector2dc near) {
        Vector2dc found = parametersOf(point);
        return new Vector2d(uRange().unwrap(found.x(), near.x()), vRange().unwrap(found.y(), near.y()));
    }

    /** Returns the surface moved by a matrix, or nothing if the matrix does not keep angles. */
    public final Optional<ExactSurface> transformed(Matrix4dc placement) {
        return Similarity.of(placement).map(this::moved);
    }

    abstract ExactSurface moved(Similarity move);
}
