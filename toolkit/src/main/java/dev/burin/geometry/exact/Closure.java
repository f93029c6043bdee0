package dev.burin.geometry.exact;

import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3dc;

/** Finds from the geometry whether a range's ends meet, since files say so unreliably. */
final class Closure {
    // The widest gap, as a fraction of the curves' reach. Approximated surfaces close no better than this.
    private static final double TOLERANCE = 1e-5;

    private Closure() {}

    /** Returns the range, periodic if each of some curves over it ends where it starts. */
    static ParameterRange of(ParameterRange range, List<DoubleFunction<Vector3dc>> curves) {
        double gap = 0;
        double reach = 0;
        for (DoubleFunction<Vector3dc> curve : curves) {
            Vector3dc start = curve.apply(range.min());
            gap = Math.max(gap, start.distance(curve.apply(range.max())));
            reach = Math.max(reach, start.distance(curve.apply(range.min() + 0.45 * range.length())));
        }
        return gap < TOLERANCE * reach ? range.closed() : range;
    }
}
