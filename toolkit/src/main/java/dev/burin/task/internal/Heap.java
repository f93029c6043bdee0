package dev.burin.task.internal;

import java.lang.ref.WeakReference;

/**
 * Ends work whose many small objects are about to fill the heap. Left alone, the JVM would collect garbage for minutes
 * before it gave up, and would then fail whichever thread came next, such as the event thread.
 */
public final class Heap {

    private static final long RESERVE = Math.min(Runtime.getRuntime().maxMemory() / 14, 256L << 20);
    // A step, such as resolving an instance, allocates well under 2 KB. Shorter loops are never checked.
    private static final int STEPS_PER_CHECK = (int) (RESERVE / 2048);

    private Heap() {}

    /**
     * Makes sure, at some of a loop's steps, that there is room to go on.
     *
     * @throws OutOfMemoryError if the heap is all but full even after a collection
     */
    public static void checkRoom(int step) {
        if (step % STEPS_PER_CHECK == STEPS_PER_CHECK - 1 && free() < RESERVE) {
            collect();
        }
    }

    /** Returns the cause and the remedy, for the user. */
    public static String shortage() {
        return "not enough memory: Java has a heap of " + megabytes() + " MB. Give it more with -Xmx.";
    }

    public static long megabytes() {
        return Runtime.getRuntime().maxMemory() >> 20;
    }

    private static synchronized void collect() {
        if (free() < RESERVE) {
            // A host may have turned explicit collections off, and then nothing is known.
            var witness = new WeakReference<>(new Object());
            System.gc();
            // Asking for more than the reserve keeps the collections few.
            if (witness.refersTo(null) && free() < 2 * RESERVE) {
                throw new OutOfMemoryError(shortage());
            }
        }
    }

    private static long free() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
