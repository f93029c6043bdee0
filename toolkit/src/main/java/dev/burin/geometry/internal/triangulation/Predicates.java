package dev.burin.geometry.internal.triangulation;

/** Which way three points of an array of X, Y pairs turn. The sign is exact, unless their products underflow. */
public final class Predicates {
    // Shewchuk's bound on the rounding error of the determinant, relative to the size of its two terms.
    private static final double ERROR = 3.001 * 0x1p-53;

    private Predicates() {}

    /** Returns twice the area of a triangle: positive if it runs anticlockwise, and zero only if it is a line. */
    public static double turn(double[] xy, int a, int b, int c) {
        double left = (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1]);
        double right = (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
        if (Math.abs(left - right) >= ERROR * (Math.abs(left) + Math.abs(right))) {
            return left - right;
        }
        return b == c ? 0 : preciseTurn(xy, a, b, c);
    }

    /** Returns the same with nearly every digit right, by summing the terms without rounding. */
    static double preciseTurn(double[] xy, int a, int b, int c) {
        int[] points = {a, b, c, a};
        var expansion = new double[12];
        for (int i = 0; i < 3; i++) {
            addProduct(expansion, 4 * i, xy[2 * points[i]], xy[2 * points[i + 1] + 1]);
            addProduct(expansion, 4 * i + 2, -xy[2 * points[i] + 1], xy[2 * points[i + 1]]);
        }
        double sum = 0;
        for (double term : expansion) {
            sum += term;
        }
        return sum;
    }

    /** Tells whether the sides {@code ab} and {@code cd} pass through each other, away from the ends of both. */
    public static boolean cross(double[] xy, int a, int b, int c, int d) {
        return Math.signum(turn(xy, a, b, c)) * Math.signum(turn(xy, a, b, d)) < 0
                && Math.signum(turn(xy, c, d, a)) * Math.signum(turn(xy, c, d, b)) < 0;
    }

    private static void addProduct(double[] expansion, int size, double one, double other) {
        double product = one * other;
        add(expansion, size, Math.fma(one, other, -product));
        add(expansion, size + 1, product);
    }

    /** Adds to a sum of terms whose digits do not overlap, smallest first. Each rounding error becomes a term. */
    private static void add(double[] expansion, int size, double value) {
        double carry = value;
        for (int i = 0; i < size; i++) {
            double sum = carry + expansion[i];
            double taken = sum - carry;
            expansion[i] = (carry - (sum - taken)) + (expansion[i] - taken);
            carry = sum;
        }
        expansion[size] = carry;
    }
}
