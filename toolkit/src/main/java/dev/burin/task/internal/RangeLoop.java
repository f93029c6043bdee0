package dev.burin.task.internal;

import dev.burin.task.TaskContext;

/** Runs a long loop a range at a time, so that it can be cancelled and can use every core. A short one just runs. */
public final class RangeLoop {
    private static final int SIZE = 1 << 16;

    /** Does the indices from one up to, but not including, another. */
    @FunctionalInterface
    public interface Body {
        void run(int from, int to);
    }

    private RangeLoop() {}

    public static void inOrder(TaskContext context, int count, Body body) {
        for (int range = 0; range < ranges(count); range++) {
            context.checkCancelled();
            run(range, count, body);
        }
    }

    public static void inParallel(TaskContext context, int count, Body body) {
        if (count <= SIZE) {
            body.run(0, count);
        } else {
            context.forEach(ranges(count), range -> run(range, count, body));
        }
    }

    /** Gives each core one stretch of the indices, for work that costs a whole pass however short its stretch is. */
    public static void perCore(TaskContext context, int count, Body body) {
        if (count <= SIZE) {
            body.run(0, count);
            return;
        }
        int parts = Math.min(ranges(count), Runtime.getRuntime().availableProcessors());
        context.forEach(
                parts, part -> body.run((int) ((long) count * part / parts), (int) (count * (part + 1L) / parts)));
    }

    private static int ranges(int count) {
        return (int) ((count + SIZE - 1L) / SIZE);
    }

    private static void run(int range, int count, Body body) {
        body.run(range * SIZE, range * SIZE + Math.min(SIZE, count - range * SIZE));
    }
}
