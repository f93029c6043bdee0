package dev.burin.geometry.internal.adjacency;

import dev.burin.geometry.internal.collect.HashIndex;
import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;

/** Gives equal points one number, counting from 0 in the order they first come. Not thread-safe. */
public final class Welder {
    private double[] points;
    private final HashIndex index;

    public Welder(int expectedPoints) {
        points = new double[3 * Math.min(1 << 27, Math.max(8, expectedPoints))];
        index = new HashIndex(expectedPoints);
    }

    public int add(double x, double y, double z) {
        for (int known = index.first(hash(x, y, z)); known != HashIndex.NONE; known = index.next()) {
            if (points[3 * known] == x && points[3 * known + 1] == y && points[3 * known + 2] == z) {
                return known;
            }
        }
        int at = 3 * count();
        if (at + 3 > points.length) {
            points = Arrays.copyOf(points, IntList.grown(at, 3));
        }
        points[at] = x + 0.0;
        points[at + 1] = y + 0.0;
        points[at + 2] = z + 0.0;
        return index.add();
    }

    /** Adds another's points, and returns the number that each has here. */
    public int[] addAll(Welder other) {
        double[] xyz = other.points;
        var numbers = new int[other.count()];
        // Reading each slot in a loop that never branches lets the cache misses overlap.
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = index.prefetch(hash(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]));
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = add(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
        }
        return numbers;
    }

    public int count() {
        return index.size();
    }

    public double coordinate(int point, int axis) {
        return points[3 * point + axis];
    }

    /** Returns X, Y and Z of each point. */
    public double[] points() {
        return Arrays.copyOf(points, 3 * count());
    }

    /** Hashes a point. Adding zero turns -0 into +0, so that the two weld. */
    public static int hash(double x, double y, double z) {
        return HashIndex.hash(
                Double.doubleToRawLongBits(x + 0.0),
                Double.doubleToRawLongBits(y + 0.0),
                Double.doubleToRawLongBits(z + 0.0));
    }
}
