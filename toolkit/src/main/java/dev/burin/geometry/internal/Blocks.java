package dev.burin.geometry.internal;

import dev.burin.task.TaskContext;

/** Runs a long loop a block at a time, so that it can be cancelled and can use every core. A short one just runs. */
public final class Blocks {
    private static final int SIZE = 1 << 16;

    /** Does the indices from one up to, but not including, another. */
    @FunctionalInterface
    public interface Body {
        void run(int from, int to);
    }

    private Blocks() {}

    public static void inOrder(TaskContext context, int count, Body body) {
        for (int block = 0; block < blocks(count); block++) {
            context.checkCancelled();
            run(block, count, body);
        }
    }

    public static void inParallel(TaskContext context, int count, Body body) {
        if (count <= SIZE) {
            body.run(0, count);
        } else {
            context.forEach(blocks(count), block -> run(block, count, body));
        }
    }

    /** Gives each core one stretch of the indices, for work that costs a whole pass however short its stretch is. */
    static void perCore(TaskContext context, int count, Body body) {
        if (count <= SIZE) {
            body.run(0, count);
            return;
        }
        int parts = Math.min(blocks(count), Runtime.getRuntime().availableProcessors());
        context.forEach(
                parts, part -> body.run((int) ((long) count * part / parts), (int) (count * (part + 1L) / parts)));
    }

    private static int blocks(int count) {
        return (int) ((count + SIZE - 1L) / SIZE);
    }

    private static void run(int block, int count, Body body) {
        body.run(block * SIZE, block * SIZE + Math.min(SIZE, count - block * SIZE));
    }
}
