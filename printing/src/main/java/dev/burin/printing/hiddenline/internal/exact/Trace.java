package dev.burin.printing.hiddenline.internal.exact;

import java.util.List;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** The true curve that some sides of one instance stand for. Equal only to itself. */
final class Trace {
    /** Where a curve comes from. The facets put only an edge's ends in their true places. */
    enum Origin {
        EDGE,
        SILHOUETTE,
        SECTION
    }

    /** An ellipse gives way to an equal one that another trace has. */
    Locus locus;

    final Origin origin;
    /** The radius in pixels of what was faceted, which bounds how far the sides can stray. A straight edge has 0. */
    final double radius;
    /** Whether it borders a face that is seen edge-on, whose triangles face either way as their rounding has it. */
    final boolean edgeOn;

    /** How far in pixels the chords of a round edge are from it; otherwise 0. */
    final double sagitta;

    private final List<Vector2dc> ends;

    Trace(Locus locus, Origin origin, double radius) {
        this(locus, origin, radius, 0, false, List.of());
    }

    Trace(Locus locus, Origin origin, double radius, double sagitta, boolean edgeOn, List<Vector2dc> ends) {
        this.locus = locus;
        this.origin = origin;
        this.radius = radius;
        this.sagitta = sagitta;
        this.edgeOn = edgeOn;
        this.ends = ends;
    }

    /** Returns the true place of its edge's end, if that is at a point. */
    @Nullable
    Vector2dc endAt(Vector2dc point) {
        Vector2dc nearest = null;
        for (Vector2dc end : ends) {
            if (end.distance(point) <= (nearest == null ? Locus.NEAR : nearest.distance(point))) {
                nearest = end;
            }
        }
        return nearest;
    }
}
