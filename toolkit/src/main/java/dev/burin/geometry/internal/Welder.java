package dev.burin.geometry.internal;

/** Gives equal points one number, counting from 0 in the order they first come. Not thread-safe. */
public final class Welder {
    private final DoubleList points = new DoubleList();
    // Open addressing; a slot holds a point's number plus one.
    private int[] slots;
    private int count;

    public Welder(int expectedPoints) {
        slots = new int[Integer.highestOneBit(Math.min(1 << 27, Math.max(8, expectedPoints))) * 4];
    }

    public int add(double x, double y, double z) {
        int mask = slots.length - 1;
        int slot = hash(x, y, z) & mask;
        for (int found = slots[slot]; found != 0; found = slots[slot]) {
            int at = 3 * (found - 1);
            if (points.get(at) == x && points.get(at + 1) == y && points.get(at + 2) == z) {
                return found - 1;
            }
            slot = (slot + 1) & mask;
        }
        points.add(x + 0.0, y + 0.0, z + 0.0);
        slots[slot] = ++count;
        if (count > slots.length / 2) {
            grow();
        }
        return count - 1;
    }

    public int count() {
        return count;
    }

    public double coordinate(int point, int axis) {
        return points.get(3 * point + axis);
    }

    /** Returns X, Y and Z of each point. */
    public double[] points() {
        return points.toArray();
    }

    private void grow() {
        slots = new int[2 * slots.length];
        int mask = slots.length - 1;
        for (int point = 0; point < count; point++) {
            int slot = hash(coordinate(point, 0), coordinate(point, 1), coordinate(point, 2)) & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = point + 1;
        }
    }

    // Adding zero turns -0 into +0, so that the two weld.
    private static int hash(double x, double y, double z) {
        return (int) mix(mix(mix(0, x + 0.0), y + 0.0), z + 0.0);
    }

    private static long mix(long state, double value) {
        long bits = state ^ Double.doubleToRawLongBits(value);
        bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return bits ^ (bits >>> 32);
    }
}
