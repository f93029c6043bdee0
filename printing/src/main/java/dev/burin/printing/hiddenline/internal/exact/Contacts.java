package dev.burin.printing.hiddenline.internal.exact;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.printing.hiddenline.internal.occlusion.LineSegments;
import dev.burin.printing.hiddenline.internal.occlusion.PointGrid;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.task.TaskContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Mends the rim of a hole that a shaft fills. The facets of the two cross each other, so that the rim shows only in
 * pieces, with intersection curves between them. Those are made part of the rim.
 */
final class Contacts {
    private Contacts() {}

    static void adopt(LineSegments segments, @Nullable Trace[] traces, TaskContext context) {
        var xy = new DoubleList();
        var crossings = new IntList();
        for (int end = 0; end < 2 * segments.count(); end++) {
            if (segments.source(end / 2) < 0) {
                crossings.add(end / 2);
                xy.add(segments.x(end));
                xy.add(segments.y(end));
            }
        }
        if (crossings.isEmpty()) {
            return;
        }
        IntList pairs = new PointGrid(xy.toArray(), TrueCurves.ON_SEGMENT).meetings(segments, context);
        Map<Integer, List<Integer>> endingOn = new HashMap<>();
        Deque<Integer> rims = new ArrayDeque<>();
        for (int at = 0; at < pairs.size(); at += 2) {
            int segment = pairs.get(at + 1);
            endingOn.computeIfAbsent(segment, key -> new ArrayList<>()).add(crossings.get(pairs.get(at)));
            Trace trace = traces[segment];
            if (trace != null && trace.sagitta > 0) {
                rims.add(segment);
            }
        }
        while (!rims.isEmpty()) {
            int rim = rims.remove();
            Trace trace = Objects.requireNonNull(traces[rim]);
            for (int crossing : endingOn.getOrDefault(rim, List.of())) {
                if (traces[crossing] == null && follows(segments, crossing, trace)) {
                    traces[crossing] = trace;
                    segments.reassign(
                            crossing, tagFor(segments.tag(crossing), segments.tag(rim)), segments.source(rim));
                    rims.add(crossing);
                }
            }
        }
    }

    /** Tells whether a segment stays between a curve and its chords. */
    private static boolean follows(LineSegments segments, int segment, Trace trace) {
        double reach = 2 * trace.sagitta + Locus.SAME;
        double x0 = segments.x(2 * segment);
        double y0 = segments.y(2 * segment);
        double x1 = segments.x(2 * segment + 1);
        double y1 = segments.y(2 * segment + 1);
        return trace.locus.distance(x0, y0) <= reach
                && trace.locus.distance(x1, y1) <= reach
                && trace.locus.distance((x0 + x1) / 2, (y0 + y1) / 2) <= reach;
    }

    private static int tagFor(int own, int rim) {
        boolean hidden = LineKind.of(own) == LineKind.HIDDEN || LineKind.of(rim) == LineKind.HIDDEN;
        return hidden ? LineKind.of(own).tag(LineKind.instanceOf(rim)) : rim;
    }
}
