package dev.burin.engine.software;

import java.util.Arrays;

/** The translucent faces at each sample of a tile, as lists from the farthest to the nearest. Not thread-safe. */
final class Fragments {
    /** Ends a list. */
    static final int END = 0;

    private final int[] heads;
    private int[] next = new int[1024];
    private int[] ids = new int[1024];
    private float[] nearness = new float[1024];
    private int count = 1;

    Fragments(int samples) {
        heads = new int[samples];
    }

    boolean isEmpty() {
        return count == 1;
    }

    void clear() {
        if (!isEmpty()) {
            Arrays.fill(heads, END);
            count = 1;
        }
    }

    // Items come nearest first, so most fragments go straight to the head of their list.
    void add(int sample, float near, int id) {
        if (count == ids.length) {
            next = Arrays.copyOf(next, 2 * count);
            ids = Arrays.copyOf(ids, 2 * count);
            nearness = Arrays.copyOf(nearness, 2 * count);
        }
        int before = END;
        int after = heads[sample];
        while (after != END && nearness[after] < near) {
            before = after;
            after = next[after];
        }
        ids[count] = id;
        nearness[count] = near;
        next[count] = after;
        if (before == END) {
            heads[sample] = count;
        } else {
            next[before] = count;
        }
        count++;
    }

    int farthest(int sample) {
        return isEmpty() ? END : heads[sample];
    }

    int nearer(int fragment) {
        return next[fragment];
    }

    int id(int fragment) {
        return ids[fragment];
    }
}
