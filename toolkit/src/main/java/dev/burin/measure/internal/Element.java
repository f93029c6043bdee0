package dev.burin.measure.internal;

import dev.burin.geometry.internal.distance.LeastDistance.PlacedShape;
import dev.burin.scene.Segment;
import dev.burin.task.TaskContext;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;

/** A face, edge, axis, point or body, in the world space of the assembled model. Immutable. */
public interface Element {
    /** A point on an element, and whether it is on its exact geometry. */
    record Foot(Vector3dc point, boolean exact) {}

    /** Returns the point where it was picked. */
    Vector3dc at();

    /** Returns what is equal for two picks of one thing in a part. */
    Object identity();

    /** Returns what it is measured from. Free-form geometry and bodies have none. */
    Optional<Datum> datum();

    /** Returns the triangles, lines or points that stand for it. */
    List<PlacedShape> facets();

    Foot nearest(Vector3dc point);

    /** Returns as much of it as {@link #nearest} needs for places close to a point on its facets. */
    default Element around(Vector3dc point, TaskContext context) {
        return this;
    }

    /** Draws it, to light it up. */
    void trace(Segment into);
}
