package dev.burin.engine.software;

import dev.burin.engine.cull.ProjectedLayer;
import java.util.Arrays;

/**
 * The translucent faces over a tile, sorted at each sample by the scan-line method. They are stored as <i>spans</i>,
 * the runs of samples along a row at which a triangle shows. Reading a row from the left keeps the spans that cover the
 * sample in order, which seldom changes from one sample to the next. So time and memory grow only in proportion to the
 * number of layers. Not thread-safe.
 */
final class Fragments {
    private static final int NONE = 0;

    /** Reads rows of samples, from left to right and from top to bottom. It must pass each sample that is covered. */
    final class Reader {
        // For each span over the last sample, its nearness there above its number.
        private long[] keys = new long[16];
        private int count;
        private int coveredUntil;

        boolean isCovered(int sample) {
            return sample < coveredUntil || firstAt[sample] != NONE;
        }

        /** Moves to a sample, which is in column {@code x} of the raster, and returns how many faces lie over it. */
        int read(int sample, int x) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int span = (int) keys[i];
                keys[kept] = keyOf(span, x);
                kept += sample < ends[span] ? 1 : 0;
            }
            count = kept;
            for (int span = firstAt[sample]; span != NONE; span = nextAtSameSample[span]) {
                keys = count < keys.length ? keys : Arrays.copyOf(keys, 2 * count);
                keys[count++] = keyOf(span, x);
                coveredUntil = Math.max(coveredUntil, ends[span]);
            }
            for (int i = 1; i < count; i++) {
                if (keys[i] < keys[i - 1]) {
                    Arrays.sort(keys, 0, count);
                    break;
                }
            }
            return count;
        }

        /** Returns the id of one of those faces, counting from the nearest. Of two as near, the one drawn first is. */
        int id(int index) {
            return ids[(int) keys[index]];
        }
    }

    private final int[] firstAt;
    private int[] nextAtSameSample = new int[256];
    private int[] ends = new int[256];
    private int[] ids = new int[256];
    // Two for each span: its nearness in the raster's column 0, and the change from one column to the next.
    private double[] planes = new double[512];
    private int spans = NONE + 1;

    Fragments(int samples) {
        firstAt = new int[samples];
    }

    boolean isEmpty() {
        return spans == NONE + 1;
    }

    void clear() {
        if (!isEmpty()) {
            Arrays.fill(firstAt, NONE);
            spans = NONE + 1;
        }
    }

    /** Adds the samples of one row from {@code first} up to {@code end}. */
    void add(int first, int end, double atZero, double slope, int id) {
        if (spans == ids.length) {
            nextAtSameSample = Arrays.copyOf(nextAtSameSample, 2 * spans);
            ends = Arrays.copyOf(ends, 2 * spans);
            ids = Arrays.copyOf(ids, 2 * spans);
            planes = Arrays.copyOf(planes, 4 * spans);
        }
        nextAtSameSample[spans] = firstAt[first];
        ends[spans] = end;
        ids[spans] = id;
        planes[2 * spans] = atZero;
        planes[2 * spans + 1] = slope;
        firstAt[first] = spans++;
    }

    private long keyOf(int span, double x) {
        return ProjectedLayer.nearestFirst((float) (planes[2 * span] + x * planes[2 * span + 1]), span);
    }
}
