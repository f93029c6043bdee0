package dev.burin.printing.hiddenline.internal.exact;

import static dev.burin.printing.device.EllipticArc.TURN;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.printing.hiddenline.internal.occlusion.LineSegments;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.printing.hiddenline.internal.projection.ViewInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The segments along one locus, and the stretches of it that they add up to. Not thread-safe. */
final class Spans {
    /** A segment as an interval, with the end at which that starts. */
    private record Interval(int kind, int tag, double from, double to, int start) implements Comparable<Interval> {
        @Override
        public int compareTo(Interval other) {
            return kind != other.kind
                    ? kind - other.kind
                    : tag != other.tag ? tag - other.tag : Double.compare(from, other.from);
        }
    }

    final Locus locus;
    final List<Span> spans = new ArrayList<>(1);

    private final IntList members = new IntList(2);
    // In the parameter. Gaps and remnants shorter than this come from rounding.
    private final double least;

    Spans(Locus locus) {
        this.locus = locus;
        least = locus instanceof Locus.Ellipse ellipse ? Math.min(0.01, Locus.NEAR / ellipse.major) : Locus.SAME;
    }

    static double withinHalfTurn(double angle) {
        return angle - TURN * Math.rint(angle / TURN);
    }

    void add(int segment) {
        members.add(segment);
    }

    boolean isWhole(Span span) {
        return locus instanceof Locus.Ellipse && span.length() >= TURN - least;
    }

    /** Merges the segments. Of an ellipse, each stretch is then left to the line with most right to it. */
    void merge(LineSegments segments, @Nullable Trace[] traces, List<ViewInstance> instances) {
        var intervals = new Interval[members.size()];
        Arrays.setAll(intervals, i -> intervalOf(segments, members.get(i), traces));
        Arrays.sort(intervals);
        for (int first = 0, end = 0; first < intervals.length; first = end) {
            List<Span> alike = new ArrayList<>(1);
            while (end < intervals.length && intervals[end].tag == intervals[first].tag) {
                Interval low = intervals[end];
                Interval high = low;
                while (++end < intervals.length
                        && intervals[end].tag == low.tag
                        && intervals[end].from <= high.to + least) {
                    high = intervals[end].to > high.to ? intervals[end] : high;
                }
                alike.add(new Span(
                        low.from,
                        high.to,
                        endAt(segments, low.start, traces),
                        endAt(segments, high.start ^ 1, traces),
                        low.tag,
                        segments.source(low.start / 2)));
            }
            if (locus instanceof Locus.Ellipse) {
                joinAcrossZero(alike);
                alike.forEach(span -> offer(span, instances));
            } else {
                spans.addAll(alike);
            }
        }
        for (Span span : spans) {
            if (LineKind.of(span.tag()) != LineKind.HIDDEN) {
                span.start().outward--;
                span.end().outward++;
            }
        }
    }

    private Interval intervalOf(LineSegments segments, int segment, @Nullable Trace[] traces) {
        int tag = segments.tag(segment);
        LineKind kind = LineKind.of(tag);
        if (Objects.requireNonNull(traces[segment]).edgeOn && (kind == LineKind.CREASE || kind == LineKind.TANGENT)) {
            kind = LineKind.OUTLINE;
            tag = kind.tag(LineKind.instanceOf(tag));
        }
        double one = locus.parameterOf(segments.x(2 * segment), segments.y(2 * segment));
        double step = locus.parameterOf(segments.x(2 * segment + 1), segments.y(2 * segment + 1)) - one;
        step = locus instanceof Locus.Ellipse ? withinHalfTurn(step) : step;
        double from = Math.min(one, one + step);
        from = locus instanceof Locus.Ellipse ? withinHalfTurn(from) : from;
        return new Interval(kind.tag(0), tag, from, from + Math.abs(step), 2 * segment + (step < 0 ? 1 : 0));
    }

    private static End endAt(LineSegments segments, int end, @Nullable Trace[] traces) {
        int instance = LineKind.instanceOf(segments.tag(end / 2));
        return new End(Objects.requireNonNull(traces[end / 2]), instance, segments.x(end), segments.y(end));
    }

    private void joinAcrossZero(List<Span> sorted) {
        while (sorted.size() > 1
                && sorted.get(0).from() + TURN <= sorted.get(sorted.size() - 1).to() + least) {
            Span first = sorted.remove(0);
            Span last = sorted.get(sorted.size() - 1);
            if (first.to() + TURN > last.to()) {
                sorted.set(sorted.size() - 1, last.between(last.from(), last.start(), first.to() + TURN, first.end()));
            }
        }
    }

    private void offer(Span span, List<ViewInstance> instances) {
        List<Span> left = List.of(span);
        for (int i = 0; i < spans.size() && !left.isEmpty(); i++) {
            Span drawn = spans.get(i);
            if (drawn.tag() != span.tag() && LineKind.conceals(drawn.tag(), span.tag(), instances)) {
                List<Span> rest = new ArrayList<>(2);
                left.forEach(part -> subtract(part, drawn, rest));
                left = rest;
            }
        }
        spans.addAll(left);
    }

    /** Keeps what of a span lies in the gap that another leaves round the ellipse. */
    private void subtract(Span span, Span drawn, List<Span> rest) {
        if (isWhole(drawn)) {
            return;
        }
        if (isWhole(span)) {
            rest.add(span.between(drawn.to(), drawn.end(), drawn.from() + TURN, drawn.start()));
            return;
        }
        double turns = Math.floor((span.from() - drawn.to()) / TURN);
        for (double turn = turns; turn <= turns + 1; turn++) {
            double opens = drawn.to() + turn * TURN;
            double closes = drawn.from() + (turn + 1) * TURN;
            boolean ownStart = span.from() > opens + least;
            boolean ownEnd = span.to() < closes - least;
            Span part = span.between(
                    ownStart ? span.from() : opens,
                    ownStart ? span.start() : drawn.end(),
                    ownEnd ? span.to() : closes,
                    ownEnd ? span.end() : drawn.start());
            if (part.length() > least) {
                rest.add(part);
            }
        }
    }
}
