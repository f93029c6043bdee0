package dev.burin.engine.gl;

import dev.burin.geometry.internal.IntList;
import java.util.Arrays;

/** A stretch of an index buffer, in runs of primitives that lie between the same two {@link NormalBuckets}. */
final class IndexRuns {
    /** Gathers primitives in any order. */
    static final class Builder {
        private final IntList indices = new IntList(1024);
        private final IntList keys = new IntList(1024);

        /** Adds a primitive. A triangle has the same bucket twice. */
        void add(int bucket, int otherBucket, int... vertices) {
            keys.add(Math.min(bucket, otherBucket) * NormalBuckets.COUNT + Math.max(bucket, otherBucket));
            indices.addAll(vertices);
        }

        /** Appends the indices to a buffer's, keeping their order within each run so that vertices are reused. */
        IndexRuns appendTo(IntList buffer) {
            var order = new long[keys.size()];
            Arrays.setAll(order, primitive -> ((long) keys.get(primitive) << 32) | primitive);
            Arrays.sort(order);
            int width = order.length == 0 ? 1 : indices.size() / order.length;
            var runKeys = new IntList();
            var starts = new IntList();
            for (int i = 0; i < order.length; i++) {
                if (i == 0 || order[i] >> 32 != order[i - 1] >> 32) {
                    runKeys.add((int) (order[i] >> 32));
                    starts.add(buffer.size());
                }
                for (int corner = 0; corner < width; corner++) {
                    buffer.add(indices.get(width * (int) order[i] + corner));
                }
            }
            starts.add(buffer.size());
            return new IndexRuns(runKeys.toArray(), starts.toArray());
        }
    }

    // A gap of fewer indices than this costs less to draw than to jump.
    private static final int LEAST_GAP = 96;

    private final int[] keys;
    private final int[] starts;

    private IndexRuns(int[] keys, int[] starts) {
        this.keys = keys;
        this.starts = starts;
    }

    int start() {
        return starts[0];
    }

    int count() {
        return starts[keys.length] - starts[0];
    }

    /**
     * Returns the start and end of each stretch to draw.
     *
     * @param silhouettes whether to drop also what lies between two faces that both face the eye
     */
    IntList select(NormalBuckets.Facing[] facings, boolean silhouettes) {
        var stretches = new IntList();
        for (int run = 0; run < keys.length; run++) {
            NormalBuckets.Facing one = facings[keys[run] / NormalBuckets.COUNT];
            boolean alike = one == facings[keys[run] % NormalBuckets.COUNT];
            if (alike && (one == NormalBuckets.Facing.BACK || (silhouettes && one == NormalBuckets.Facing.FRONT))) {
                continue;
            }
            if (!stretches.isEmpty() && starts[run] - stretches.get(stretches.size() - 1) < LEAST_GAP) {
                stretches.removeLast();
            } else {
                stretches.add(starts[run]);
            }
            stretches.add(starts[run + 1]);
        }
        return stretches;
    }
}
