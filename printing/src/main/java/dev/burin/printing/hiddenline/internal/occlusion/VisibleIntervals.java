package dev.burin.printing.hiddenline.internal.occlusion;

import java.util.Arrays;

/** The parts of one edge that nothing has covered yet, as sorted intervals of [0, 1]. Not thread-safe. */
public final class VisibleIntervals {
    private double[] bounds = new double[16];
    private int size;

    /** Starts again with one interval, or with none if it has no length. */
    public void reset(double from, double to) {
        bounds[0] = from;
        bounds[1] = to;
        size = from < to ? 2 : 0;
    }

    public void set(VisibleIntervals other) {
        if (bounds.length < other.size) {
            bounds = new double[other.bounds.length];
        }
        System.arraycopy(other.bounds, 0, bounds, 0, other.size);
        size = other.size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int count() {
        return size / 2;
    }

    public double from(int interval) {
        return bounds[2 * interval];
    }

    public double to(int interval) {
        return bounds[2 * interval + 1];
    }

    boolean meets(double from, double to) {
        int at = firstEndingAfter(from);
        return at < size && bounds[at] < to;
    }

    public void subtract(double from, double to) {
        int first = firstEndingAfter(from);
        int end = first;
        while (end < size && bounds[end] < to) {
            end += 2;
        }
        if (end == first || from >= to) {
            return;
        }
        double head = bounds[first];
        double tail = bounds[end - 1];
        int kept = (head < from ? 2 : 0) + (tail > to ? 2 : 0);
        if (size + 2 > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        if (end < size) {
            System.arraycopy(bounds, end, bounds, first + kept, size - end);
        }
        size += first + kept - end;
        if (head < from) {
            bounds[first + 1] = from;
        }
        if (tail > to) {
            bounds[first + kept - 2] = to;
            bounds[first + kept - 1] = tail;
        }
    }

    /** Closes the gaps shorter than {@code least}, and then drops the remnants that are. */
    public void tidy(double least) {
        if (size == 2 && bounds[0] == 0 && bounds[1] == 1) {
            return;
        }
        int kept = 0;
        for (int at = 0; at < size; at += 2) {
            double from = bounds[at];
            while (at + 2 < size && bounds[at + 2] - bounds[at + 1] < least) {
                at += 2;
            }
            double to = bounds[at + 1];
            if (to - from >= least) {
                bounds[kept++] = from < least ? 0 : from;
                bounds[kept++] = to > 1 - least ? 1 : to;
            }
        }
        size = kept;
    }

    private int firstEndingAfter(double place) {
        int at = 0;
        while (at < size && bounds[at + 1] <= place) {
            at += 2;
        }
        return at;
    }
}
