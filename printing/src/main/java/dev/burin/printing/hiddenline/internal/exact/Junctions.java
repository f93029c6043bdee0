package dev.burin.printing.hiddenline.internal.exact;

import dev.burin.printing.hiddenline.internal.exact.Trace.Origin;
import dev.burin.printing.hiddenline.internal.occlusion.LineSegments;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** Finds the true place of an end, from the segments that pass its faceted place. Thread-safe. */
final class Junctions {
    // As a share of the radius, half the side of the coarsest polygon that stands for a circle, and a little more.
    private static final double MAX_MOVE = 0.4;
    // A polyline that an end meets at a flatter angle than about 1 in this many says nothing of where it should be.
    private static final double MAX_SLANT = 4;

    private final LineSegments segments;
    private final @Nullable Trace[] traces;

    Junctions(LineSegments segments, @Nullable Trace[] traces) {
        this.segments = segments;
        this.traces = traces;
    }

    /** Returns null if nothing is there that the curve could end at. */
    @Nullable
    Vector2dc placeOf(End end) {
        Vector2dc vertex = vertexAt(end);
        if (vertex != null && isCorner(end)) {
            return vertex;
        }
        Vector2dc best = null;
        int bestRank = Integer.MAX_VALUE;
        Trace last = null;
        for (int i = 0; i < end.neighbours.size(); i++) {
            int segment = end.neighbours.get(i);
            Trace other = traces[segment];
            int rank = rank(end, other, segment);
            boolean settled = vertex != null && (other == null || other.origin == Origin.EDGE);
            if (!settled && rank <= bestRank && (other == null || !other.equals(last))) {
                last = other;
                Vector2dc met = other == null ? meetStraight(end.trace.locus, segment, end.faceted) : meet(end, other);
                if (met != null && (best == null || rank < bestRank || isBetter(end, met, best))) {
                    best = met;
                    bestRank = rank;
                }
            }
        }
        return best != null ? best : vertex;
    }

    /** Returns the vertex of the model that an edge has reached, if it has. */
    private @Nullable Vector2dc vertexAt(End end) {
        if (end.trace.origin != Origin.EDGE) {
            return null;
        }
        Vector2dc vertex = end.trace.endAt(end.faceted);
        for (int i = 0; vertex == null && i < end.neighbours.size(); i++) {
            Trace other = traces[end.neighbours.get(i)];
            vertex = other != null && other.locus.equals(end.trace.locus) ? other.endAt(end.faceted) : null;
        }
        return vertex;
    }

    /** Tells whether another edge ends there and leads elsewhere, unlike the other half of a split rim. */
    private boolean isCorner(End end) {
        for (int i = 0; i < end.neighbours.size(); i++) {
            Trace other = traces[end.neighbours.get(i)];
            if (other != null && !other.locus.runsAlong(end.trace.locus) && other.endAt(end.faceted) != null) {
                return true;
            }
        }
        return false;
    }

    /** A cut's outline must close on itself, a silhouette ends on a rim, and a rim goes from sight at a silhouette. */
    private int rank(End end, @Nullable Trace other, int segment) {
        if (other == null) {
            return 2;
        }
        boolean preferred =
                switch (end.trace.origin) {
                    case SECTION -> LineKind.instanceOf(segments.tag(segment)) == end.instance;
                    case SILHOUETTE -> other.origin != Origin.SILHOUETTE;
                    case EDGE -> other.origin != Origin.EDGE;
                };
        return preferred ? 0 : 1;
    }

    /** A rim between two curved faces is seen as far as the later of their silhouettes. */
    private static boolean isBetter(End end, Vector2dc one, Vector2dc other) {
        boolean rim = end.trace.locus instanceof Locus.Ellipse && end.trace.origin == Origin.EDGE;
        boolean goesFromSight = rim && end.outward != 0;
        return goesFromSight
                ? end.outward * (end.stepTo(one) - end.stepTo(other)) > 0
                : one.distance(end.faceted) < other.distance(end.faceted);
    }

    private static @Nullable Vector2dc meet(End end, Trace other) {
        Trace own = end.trace;
        Vector2dc at = end.faceted;
        if (own.locus.runsAlong(other.locus)) {
            return null;
        }
        Vector2d met = own.locus.meet(other.locus, at);
        double move = met == null ? Double.POSITIVE_INFINITY : met.distance(at);
        if (move > Locus.NEAR
                && own.origin == Origin.EDGE
                && other.origin == Origin.EDGE
                && isOn(own, at)
                && isOn(other, at)) {
            // They meet here already, at so flat an angle that rounding would carry the crossing away.
            return own.locus.foot(at);
        }
        // Curves that touch are apart by the square of the way from there, so that way cannot be much longer.
        double radius = Math.max(own.radius, other.radius);
        double apart = own.locus.distance(at.x(), at.y()) + other.locus.distance(at.x(), at.y());
        return move <= Math.min(MAX_MOVE * radius, 4 * Math.sqrt(radius * apart)) + Locus.NEAR ? met : null;
    }

    private static boolean isOn(Trace trace, Vector2dc point) {
        return trace.locus.distance(point.x(), point.y()) <= Locus.SAME;
    }

    /** Returns where a locus crosses the line of a segment, if that is close to a point of one of its chords. */
    @Nullable
    Vector2dc meetStraight(Locus locus, int segment, Vector2dc at) {
        double x = segments.x(2 * segment);
        double y = segments.y(2 * segment);
        var line = new Locus.Line(x, y, segments.x(2 * segment + 1) - x, segments.y(2 * segment + 1) - y);
        Vector2d met = locus.meet(line, at);
        return met != null && met.distance(at) <= MAX_SLANT * locus.distance(at.x(), at.y()) ? met : null;
    }
}
