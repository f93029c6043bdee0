package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A stretch of another curve. Its own parameter runs evenly from 0 to 1. */
public final class TrimmedCurve extends ExactCurve {
    private static final ParameterRange UNBROKEN = ParameterRange.of(0, 1);

    private final ExactCurve basis;
    private final double from;
    private final double to;
    private final ParameterRange range;

    TrimmedCurve(ExactCurve basis, double from, double to) {
        this.basis = basis;
        this.from = Require.finite(from, "from");
        this.to = Require.finite(to, "to");
        double[] joints = basis.range().breakpoints(Math.min(from, to), Math.max(from, to));
        ParameterRange open = UNBROKEN;
        if (joints.length > 2) {
            Arrays.setAll(joints, i -> Math.abs((joints[i] - from) / (to - from)));
            Arrays.sort(joints);
            open = new ParameterRange(joints, false);
        }
        boolean whole = basis.range().isPeriodic()
                && Math.abs(Math.abs(to - from) / basis.range().length() - 1) < 1e-12;
        range = whole ? open.closed() : open;
    }

    public ExactCurve basis() {
        return basis;
    }

    /** Returns the basis's parameter at the start. */
    public double from() {
        return from;
    }

    /** Returns the basis's parameter at the end. */
    public double to() {
        return to;
    }

    @Override
    public ParameterRange range() {
        return range;
    }

    @Override
    public Vector3dc point(double t) {
        return basis.point(from + t * (to - from));
    }

    @Override
    public Vector3dc derivative(double t) {
        return basis.derivative(from + t * (to - from)).mul(to - from, new Vector3d());
    }

    @Override
    ExactCurve moved(Similarity move) {
        // A line's parameter alone is a length.
        double stretch = basis instanceof LinearCurve ? move.scale() : 1;
        return basis.moved(move).trimmed(from * stretch, to * stretch);
    }
}
