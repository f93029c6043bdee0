package dev.burin.printing.hiddenline.internal.chain;

import dev.burin.printing.device.Contour;
import dev.burin.printing.device.EllipticArc;
import dev.burin.printing.hiddenline.internal.occlusion.LineSegments;
import java.awt.geom.Line2D;

/** Makes contours of a chain of segments, without the points that lie on the way between their neighbours. */
final class Straightener {
    // In pixels; about a micrometre on paper.
    private static final double STRAIGHT = 0.004;
    // Bounds the work for each point.
    private static final int MAX_RUN = 48;

    private final LineSegments segments;
    private final int[] entries;

    /** @param entries the end by which the chain enters each of its segments */
    Straightener(LineSegments segments, int[] entries) {
        this.segments = segments;
        this.entries = entries;
    }

    Contour contour(int first, int end) {
        var contour = new Contour.Builder(segments.x(endAt(first)), segments.y(endAt(first)));
        for (int anchor = first, next = first + 1; next <= end; next++) {
            EllipticArc arc = segments.arc(entries[next - 1] / 2);
            if (arc != null || next == end || next - anchor > MAX_RUN || !isStraight(anchor, next + 1)) {
                boolean backwards = entries[next - 1] % 2 == 1;
                contour.add(
                        arc != null && backwards ? arc.reversed() : arc,
                        segments.x(endAt(next)),
                        segments.y(endAt(next)));
                anchor = next;
            }
        }
        return contour.build();
    }

    /** Tells whether a straight segment goes on from another without a bend. */
    static boolean continues(LineSegments segments, int entry, int nextEntry) {
        return segments.arc(entry / 2) == null
                && new Straightener(segments, new int[] {entry, nextEntry}).isStraight(0, 2);
    }

    private int endAt(int point) {
        return point == 0 ? entries[0] : entries[point - 1] ^ 1;
    }

    private boolean isStraight(int from, int to) {
        double x0 = segments.x(endAt(from));
        double y0 = segments.y(endAt(from));
        double x1 = segments.x(endAt(to));
        double y1 = segments.y(endAt(to));
        for (int point = from + 1; point < to; point++) {
            double away = Line2D.ptSegDistSq(x0, y0, x1, y1, segments.x(endAt(point)), segments.y(endAt(point)));
            if (!(away <= STRAIGHT * STRAIGHT)) {
                return false;
            }
        }
        return segments.arc(entries[to - 1] / 2) == null;
    }
}
