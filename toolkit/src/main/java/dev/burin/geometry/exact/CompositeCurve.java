package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;
import java.util.List;
import org.joml.Vector3dc;

/** Stretches of curves, end to end. Its parameter rises by 1 along each. */
public final class CompositeCurve extends ExactCurve {
    private final List<TrimmedCurve> segments;
    private final ParameterRange range;

    private CompositeCurve(List<TrimmedCurve> segments) {
        Require.that(!segments.isEmpty(), "segments must not be empty");
        this.segments = List.copyOf(segments);
        var joints = new DoubleList();
        joints.add(0);
        for (int i = 0; i < segments.size(); i++) {
            double[] own = segments.get(i).range().breakpoints(0, 1);
            for (int joint = 1; joint < own.length; joint++) {
                joints.add(i + own[joint]);
            }
        }
        var open = new ParameterRange(joints.toArray(), false);
        range = Closure.of(open, List.of(this::pointWithin));
    }

    public static CompositeCurve of(List<TrimmedCurve> segments) {
        return new CompositeCurve(segments);
    }

    public List<TrimmedCurve> segments() {
        return segments;
    }

    @Override
    public ParameterRange range() {
        return range;
    }

    @Override
    public Vector3dc point(double t) {
        return pointWithin(range.reduce(t));
    }

    @Override
    public Vector3dc derivative(double t) {
        double within = range.reduce(t);
        return segments.get(segmentAt(within)).derivative(within - segmentAt(within));
    }

    private Vector3dc pointWithin(double t) {
        return segments.get(segmentAt(t)).point(t - segmentAt(t));
    }

    private int segmentAt(double t) {
        return Math.min(segments.size() - 1, (int) t);
    }

    @Override
    ExactCurve moved(Similarity move) {
        return of(segments.stream().map(each -> (TrimmedCurve) each.moved(move)).toList());
    }
}
