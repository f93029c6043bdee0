package dev.burin.printing.hiddenline.internal;

import java.util.List;
import java.util.function.ToIntFunction;

/** Numbers the elements of many bodies in one sequence, and cuts that into chunks of equal work. */
final class Runs {
    private static final int CHUNK = 16_384;

    /** Receives a stretch of one body's own element numbers. */
    @FunctionalInterface
    interface Visitor {
        void visit(int body, int from, int to);
    }

    private final int[] starts;

    Runs(List<Body> bodies, ToIntFunction<Body> count) {
        starts = new int[bodies.size() + 1];
        for (int body = 0; body < bodies.size(); body++) {
            long end = (long) starts[body] + count.applyAsInt(bodies.get(body));
            if (end > Integer.MAX_VALUE / 8) {
                throw new OutOfMemoryError("too many triangles lie behind one another");
            }
            starts[body + 1] = (int) end;
        }
    }

    int start(int body) {
        return starts[body];
    }

    int total() {
        return starts[starts.length - 1];
    }

    int chunkCount() {
        return (total() + CHUNK - 1) / CHUNK;
    }

    /** Returns the body that an element belongs to. */
    int bodyAt(int element) {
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
        for (int body = bodyAt(first); starts[body] < end; body++) {
            if (starts[body + 1] > starts[body]) {
                int from = Math.max(first, starts[body]);
                visitor.visit(body, from - starts[body], Math.min(end, starts[body + 1]) - starts[body]);
            }
        }
    }
}
