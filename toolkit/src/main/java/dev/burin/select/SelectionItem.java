package dev.burin.select;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Shape;
import dev.burin.geometry.Surface;
import dev.burin.scene.Geometry;
import dev.burin.scene.Key;
import dev.burin.scene.KeyPath;
import dev.burin.scene.Segment;
import dev.burin.select.internal.EdgeIndex;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * One selected thing, and where it was found. Two items are equal if they stand for the same thing in the same
 * instance, wherever it was hit. Immutable.
 */
public final class SelectionItem {
    private final SelectionLevel level;
    private final KeyPath geometryPath;
    private final KeyPath path;
    private final Shape shape;
    private final Matrix4dc matrix;
    private final int index;
    private final int triangle;
    private final Vector3dc position;
    private final @Nullable Vector3dc normal;
    private final double depth;

    SelectionItem(Hit hit, SearchSpace space) {
        Candidate candidate = hit.candidate();
        level = space.options.level();
        geometryPath = candidate.item.path().seenThrough(space.viewportSource);
        path = level == SelectionLevel.SEGMENT ? geometryPath.parent().orElseThrow() : geometryPath;
        shape = candidate.item.shape();
        matrix = candidate.item.worldFromObject();
        index = candidate.element(hit.primitive());
        triangle = candidate.sourceTriangle(hit.primitive());
        position = candidate.position(hit);
        normal = candidate.normal(hit.primitive());
        depth = hit.depth();
    }

    public SelectionLevel level() {
        return level;
    }

    /** Returns the segment at {@link SelectionLevel#SEGMENT}, and otherwise the geometry. */
    public Key key() {
        return path.leaf();
    }

    /** Returns the path to {@link #key}. It follows the view's camera, and so can convert points to and from pixels. */
    public KeyPath path() {
        return path;
    }

    /** Returns the geometry that was hit, at any level. */
    public Geometry geometry() {
        return (Geometry) geometryPath.leaf();
    }

    /** Returns the segment that held the geometry. */
    public Segment segment() {
        return (Segment) geometryPath.parent().orElseThrow().leaf();
    }

    /**
     * Returns which part of the shape this is: the id of a face or edge, or the number of a triangle, vertex, marker or
     * curve's strip. A segment or entity has none.
     */
    public OptionalInt index() {
        return level.isWhole() ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /**
     * Returns the number of the triangle that was hit, or of one beside the edge or vertex, if this is on a surface.
     * The cap of a cut has none.
     */
    public OptionalInt triangle() {
        return triangle < 0 ? OptionalInt.empty() : OptionalInt.of(triangle);
    }

    /** Returns the shape as it was drawn. For a mesh from a file, that is the one with its recognised faces. */
    public Shape shape() {
        return shape;
    }

    /** Returns the matrix from the shape's space to the world, where it was drawn: in an exploded view, exploded. */
    public Matrix4dc matrix() {
        return new Matrix4d(matrix);
    }

    /** Returns the face that holds {@link #triangle}, at any level. */
    public Optional<Mesh.Face> face() {
        return triangle >= 0 && shape instanceof Surface surface ? surface.faceOf(triangle) : Optional.empty();
    }

    /** Returns the edge of a surface, at {@link SelectionLevel#EDGE}. */
    public Optional<Mesh.Edge> edge() {
        return level == SelectionLevel.EDGE && shape instanceof Surface surface
                ? Optional.of(EdgeIndex.of(surface).edge(index))
                : Optional.empty();
    }

    /** Returns the world point that was hit, or for an area a point of the item inside it. Text gives its anchor. */
    public Vector3dc position() {
        return new Vector3d(position);
    }

    /** Returns the outward unit normal of {@link #triangle}, in world space. */
    public Optional<Vector3dc> normal() {
        return Optional.ofNullable(normal).map(Vector3d::new);
    }

    /** Returns how far the position is in front of the eye, or along the ray, in world units. */
    public double depth() {
        return depth;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectionItem that
                && level == that.level
                && index == that.index
                && path.equals(that.path);
    }

    @Override
    public int hashCode() {
        return 31 * path.hashCode() + index;
    }

    @Override
    public String toString() {
        return (level.isWhole() ? "" : level.name().toLowerCase(Locale.ROOT) + " " + index + " of ") + path;
    }
}
