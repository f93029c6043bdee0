package dev.burin.geometry.exact;

import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds where a curve is nearest to a point, by descending from each sample that is nearer than its neighbours. */
final class NearestOnCurve {
    private static final int MAX_STEPS = 50;
    private static final int MAX_HALVINGS = 12;

    private NearestOnCurve() {}

    static double find(ExactCurve curve, Vector3dc point) {
        double[] samples = curve.samplesFor(point);
        var points = new Vector3dc[samples.length];
        Arrays.setAll(points, i -> curve.point(samples[i]));
        double best = samples[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < samples.length; i++) {
            if (points[i].distance(point) < least) {
                least = points[i].distance(point);
                best = samples[i];
            }
        }
        for (int i = 1; i < samples.length; i++) {
            // No point of the stretch between two samples is much further from both than they are from each other.
            double nearer = Math.min(points[i - 1].distance(point), points[i].distance(point));
            if (nearer - points[i - 1].distance(points[i]) < least && least > 0) {
                double t = descend(curve, point, samples[i - 1], samples[i]);
                double distance = curve.point(t).distance(point);
                if (distance < least) {
                    least = distance;
                    best = t;
                }
            }
        }
        return best;
    }

    private static double descend(ExactCurve curve, Vector3dc point, double low, double high) {
        double t = (low + high) / 2;
        Vector3d miss = point.sub(curve.point(t), new Vector3d());
        for (int round = 0; round < MAX_STEPS; round++) {
            Vector3dc tangent = curve.derivative(t);
            double step = Math.max(low, Math.min(high, t + miss.dot(tangent) / tangent.lengthSquared())) - t;
            double before = miss.lengthSquared();
            int halvings = 0;
            while (Math.abs(step) > 1e-14 * (high - low)
                    && point.sub(curve.point(t + step), miss).lengthSquared() >= before
                    && halvings++ < MAX_HALVINGS) {
                step /= 2;
            }
            if (!(miss.lengthSquared() < before)) {
                break;
            }
            // From as far off as the curve's radius, a step lands about as far beyond the foot as it started before.
            if (before - miss.lengthSquared() < step * step * tangent.lengthSquared() / 2) {
                Vector3d nearer = point.sub(curve.point(t + step / 2), new Vector3d());
                if (nearer.lengthSquared() < miss.lengthSquared()) {
                    miss = nearer;
                    step /= 2;
                }
            }
            t += step;
        }
        return t;
    }
}
