package dev.burin.geometry.internal.recognition;

import java.util.Arrays;

/** A small linear least-squares problem, gathered row by row. Not thread-safe. */
final class NormalEquations {
    private static final int MAX_UNKNOWNS = 7;
    // Keeps an unknown that the rows do not settle near zero.
    private static final double DAMPING = 1e-13;

    /** The row to add next. */
    final double[] row = new double[MAX_UNKNOWNS];

    private final double[] matrix = new double[MAX_UNKNOWNS * MAX_UNKNOWNS];
    private final double[] values = new double[MAX_UNKNOWNS];
    private int size;

    void start(int unknowns) {
        size = unknowns;
        Arrays.fill(matrix, 0);
        Arrays.fill(values, 0);
    }

    /** Asks that {@link #row}, times the unknowns, be a value. */
    void add(double value, double weight) {
        for (int i = 0; i < size; i++) {
            double factor = weight * row[i];
            values[i] += factor * value;
            // A fixed length lets the compiler unroll the loop.
            for (int j = 0; j < MAX_UNKNOWNS; j++) {
                matrix[i * MAX_UNKNOWNS + j] += factor * row[j];
            }
        }
    }

    void add(double a, double b, double c, double d, double value) {
        row[0] = a;
        row[1] = b;
        row[2] = c;
        row[3] = d;
        add(value, 1);
    }

    /** Returns the unknowns, which are good until the next start. */
    double[] solve() {
        for (int i = 0; i < size; i++) {
            matrix[i * MAX_UNKNOWNS + i] = matrix[i * MAX_UNKNOWNS + i] * (1 + DAMPING) + Double.MIN_NORMAL;
        }
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                double factor = matrix[i * MAX_UNKNOWNS + j] / matrix[i * MAX_UNKNOWNS + i];
                values[j] -= factor * values[i];
                for (int k = j; k < size; k++) {
                    matrix[j * MAX_UNKNOWNS + k] -= factor * matrix[i * MAX_UNKNOWNS + k];
                }
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int j = i + 1; j < size; j++) {
                values[i] -= matrix[i * MAX_UNKNOWNS + j] * values[j];
            }
            values[i] /= matrix[i * MAX_UNKNOWNS + i];
        }
        return values;
    }
}
