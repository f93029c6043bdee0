package dev.burin.printing.hiddenline.internal.projection;

import java.util.List;
import java.util.function.ToIntFunction;

/** Numbers the elements of many instances in one sequence, and cuts that into chunks of equal work. */
final class ElementRanges {
    private static final int CHUNK = 16_384;

    /** Receives a stretch of one instance's own element numbers. */
    @FunctionalInterface
    interface Visitor {
        void visit(int instance, int from, int to);
    }

    private final int[] starts;

    ElementRanges(List<ViewInstance> instances, ToIntFunction<ViewInstance> count) {
        starts = new int[instances.size() + 1];
        for (int instance = 0; instance < instances.size(); instance++) {
            long end = (long) starts[instance] + count.applyAsInt(instances.get(instance));
            if (end > Integer.MAX_VALUE / 8) {
                throw new OutOfMemoryError("too many triangles lie behind one another");
            }
            starts[instance + 1] = (int) end;
        }
    }

    int start(int instance) {
        return starts[instance];
    }

    int total() {
        return starts[starts.length - 1];
    }

    int chunkCount() {
        return (total() + CHUNK - 1) / CHUNK;
    }

    /** Returns the instance that an element belongs to. */
    int instanceAt(int element) {
        int low = 0;
        int high = starts.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (starts[middle] <= element) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void visit(int chunk, Visitor visitor) {
        int first = chunk * CHUNK;
        int end = Math.min(total(), first + CHUNK);
        for (int instance = instanceAt(first); starts[instance] < end; instance++) {
            if (starts[instance + 1] > starts[instance]) {
                int from = Math.max(first, starts[instance]);
                visitor.visit(
                        instance, from - starts[instance], Math.min(end, starts[instance + 1]) - starts[instance]);
            }
        }
    }
}
