package dev.burin.printing.hiddenline.internal.exact;

import dev.burin.geometry.internal.collect.IntList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Where a stretch of a trace stops. Stretches of an ellipse that abut share one. */
final class End {
    // In pixels: what floats do to a vertex.
    private static final double ROUNDING = 2e-4;

    final Trace trace;
    final int instance;
    /** Where the facets have it. */
    final Vector2dc faceted;
    /** The segments that pass there. */
    final IntList neighbours = new IntList(4);

    /** 1 or -1 if the curve is visible only below or only above this parameter; otherwise 0. */
    int outward;

    boolean listed;
    /** Where it truly is, once that is known. */
    Vector2dc place;

    End(Trace trace, int instance, double x, double y) {
        this.trace = trace;
        this.instance = instance;
        faceted = new Vector2d(x, y);
        place = faceted;
    }

    /** Places it if it is a straight edge's own end, as most are, and tells whether it is. */
    boolean settle() {
        Vector2dc vertex = trace.radius == 0 ? trace.endAt(faceted) : null;
        if (vertex == null || vertex.distance(faceted) > ROUNDING) {
            return false;
        }
        place = vertex;
        return true;
    }

    /**
     * Returns the place of an end that meets nothing. A rim that touches a shaft shows a little beyond where the
     * shaft's silhouette lands on it, and is taken back to there.
     */
    Vector2dc strayedFrom(List<Vector2dc> landings) {
        return landings.stream()
                .filter(landing -> Math.pow(stepTo(landing), 2) * trace.radius <= 4 * trace.sagitta)
                .findFirst()
                .orElseGet(() -> trace.locus.foot(faceted));
    }

    /** Returns by how much the parameter grows from the faceted point to another. */
    double stepTo(Vector2dc point) {
        Locus locus = trace.locus;
        double step = locus.parameterOf(point.x(), point.y()) - locus.parameterOf(faceted.x(), faceted.y());
        return locus instanceof Locus.Ellipse ? Spans.withinHalfTurn(step) : step;
    }
}
