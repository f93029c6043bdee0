package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A B-spline's points and their weights. Immutable. */
final class ControlPoints {
    /** X, Y, Z and the weight of each. */
    final double[] values;

    ControlPoints(List<? extends Vector3dc> points, double[] weights) {
        Require.that(weights.length == points.size(), "weights must have one entry for each control point");
        values = new double[4 * weights.length];
        int at = 0;
        for (Vector3dc point : points) {
            values[at] = Require.finite(point.x(), "each of controlPoints");
            values[at + 1] = Require.finite(point.y(), "each of controlPoints");
            values[at + 2] = Require.finite(point.z(), "each of controlPoints");
            values[at + 3] = Require.positive(weights[at / 4], "each of weights");
            at += 4;
        }
    }

    List<Vector3dc> points() {
        return IntStream.range(0, values.length / 4)
                .<Vector3dc>mapToObj(i -> new Vector3d(values[4 * i], values[4 * i + 1], values[4 * i + 2]))
                .toList();
    }

    double[] weights() {
        var weights = new double[values.length / 4];
        Arrays.setAll(weights, i -> values[4 * i + 3]);
        return weights;
    }

    /** Adds to four homogeneous sums a run of points, each times a factor and its own share. */
    void accumulate(int first, int count, double[] shares, int firstShare, double factor, double[] sums, int at) {
        double x = 0;
        double y = 0;
        double z = 0;
        double total = 0;
        for (int i = 0; i < count; i++) {
            int point = 4 * (first + i);
            double weight = shares[firstShare + i] * values[point + 3];
            x += weight * values[point];
            y += weight * values[point + 1];
            z += weight * values[point + 2];
            total += weight;
        }
        sums[at] += factor * x;
        sums[at + 1] += factor * y;
        sums[at + 2] += factor * z;
        sums[at + 3] += factor * total;
    }

    /** Returns the point that the first four sums stand for. */
    static Vector3d point(double[] sums) {
        return new Vector3d(sums[0] / sums[3], sums[1] / sums[3], sums[2] / sums[3]);
    }

    /** Returns the derivative that four later sums stand for, by the quotient rule. */
    static Vector3d derivative(double[] sums, int at, Vector3dc point) {
        return new Vector3d(sums[at], sums[at + 1], sums[at + 2])
                .fma(-sums[at + 3], point)
                .div(sums[3]);
    }
}
