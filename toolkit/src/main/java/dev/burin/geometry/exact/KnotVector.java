package dev.burin.geometry.exact;

import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.DoubleList;

/** The basis functions of a B-spline in one parameter. Immutable. */
final class KnotVector {
    private static final int MAX_DEGREE = 32;

    final int degree;
    final int pointCount;
    final ParameterRange range;
    private final double[] knots;

    KnotVector(int degree, double[] knots) {
        Require.that(degree >= 1 && degree <= MAX_DEGREE, "degree must be from 1 to " + MAX_DEGREE);
        this.degree = degree;
        this.knots = Require.tuples(knots, 1, "knots").clone();
        pointCount = knots.length - degree - 1;
        Require.that(pointCount > degree, "controlPoints must outnumber the degree");
        var distinct = new DoubleList();
        for (int i = 0; i < knots.length; i++) {
            Require.that(i == 0 || knots[i] >= knots[i - 1], "knots must not go down");
            if (i == degree || (i > degree && i <= pointCount && knots[i] > knots[i - 1])) {
                distinct.add(knots[i]);
            }
        }
        Require.that(distinct.size() > 1, "knots must leave a range of parameters");
        range = new ParameterRange(distinct.toArray(), false);
    }

    /** Returns parameters close enough that the spline cannot turn far between them, up to some number. */
    double[] samples(int max) {
        return range.samples(Math.min(max, 3 * pointCount / 2 + 1));
    }

    double[] toArray() {
        return knots.clone();
    }

    /** Returns the first control point that bears on a parameter within the range. */
    int firstPoint(double t) {
        int low = degree;
        int high = pointCount;
        boolean atEnd = t >= knots[high];
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (t < knots[middle] || (atEnd && t == knots[middle])) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low - degree;
    }

    /** Returns the shares of {@code degree + 1} control points, and then their derivatives, by Cox and de Boor. */
    double[] basis(int firstPoint, double t) {
        int span = firstPoint + degree;
        var values = new double[2 * degree + 2];
        values[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            double carriedSlope = 0;
            for (int i = 0; i < order; i++) {
                double low = knots[span + 1 - order + i];
                double high = knots[span + 1 + i];
                double share = values[i] / (high - low);
                values[i] = carried + (high - t) * share;
                values[degree + 1 + i] = carriedSlope - order * share;
                carried = (t - low) * share;
                carriedSlope = order * share;
            }
            values[order] = carried;
            values[degree + 1 + order] = carriedSlope;
        }
        return values;
    }
}
