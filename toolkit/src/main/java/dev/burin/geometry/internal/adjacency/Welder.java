package dev.burin.geometry.internal.adjacency;

import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;

/** Gives equal points one number, counting from 0 in the order they first come. Not thread-safe. */
public final class Welder {
    private double[] points;
    // Open addressing. A slot holds a point's number plus one, under those bits of its hash that lie above the mask,
    // which spare most visits to points that are not the one sought.
    private int[] slots;
    private int count;

    public Welder(int expectedPoints) {
        int capacity = Math.min(1 << 27, Math.max(8, expectedPoints));
        points = new double[3 * capacity];
        slots = new int[Integer.highestOneBit(capacity) * 4];
    }

    public int add(double x, double y, double z) {
        int[] table = slots;
        int mask = table.length - 1;
        int hash = hash(x, y, z);
        int slot = hash & mask;
        for (int found = table[slot]; found != 0; found = table[slot]) {
            if (((found ^ hash) & ~mask) == 0) {
                int point = (found & mask) - 1;
                if (points[3 * point] == x && points[3 * point + 1] == y && points[3 * point + 2] == z) {
                    return point;
                }
            }
            slot = (slot + 1) & mask;
        }
        int at = 3 * count;
        if (at + 3 > points.length) {
            points = Arrays.copyOf(points, IntList.grown(at, 3));
        }
        points[at] = x + 0.0;
        points[at + 1] = y + 0.0;
        points[at + 2] = z + 0.0;
        table[slot] = (hash & ~mask) | ++count;
        if (count > table.length / 2) {
            grow();
        }
        return count - 1;
    }

    /** Adds another's points, and returns the number that each has here. */
    public int[] addAll(Welder other) {
        double[] xyz = other.points;
        var numbers = new int[other.count];
        // Reading each slot in a loop that never branches lets the cache misses overlap.
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = slots[hash(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]) & (slots.length - 1)];
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = add(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
        }
        return numbers;
    }

    public int count() {
        return count;
    }

    public double coordinate(int point, int axis) {
        return points[3 * point + axis];
    }

    /** Returns X, Y and Z of each point. */
    public double[] points() {
        return Arrays.copyOf(points, 3 * count);
    }

    private void grow() {
        slots = new int[2 * slots.length];
        int mask = slots.length - 1;
        for (int point = 0; point < count; point++) {
            int hash = hash(coordinate(point, 0), coordinate(point, 1), coordinate(point, 2));
            int slot = hash & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = (hash & ~mask) | (point + 1);
        }
    }

    public static int hash(double x, double y, double z) {
        long sum = fold(x) * 0x9E3779B97F4A7C15L + fold(y) * 0xC2B2AE3D27D4EB4FL + fold(z) * 0xD6E8FEB86659FD93L;
        return (int) (((sum ^ (sum >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    // Round numbers differ only in their top bits. Adding zero turns -0 into +0, so that the two weld.
    private static long fold(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ (bits >>> 32);
    }
}
