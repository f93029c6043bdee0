package dev.burin.engine.render;

import dev.burin.task.Task;
import java.time.Duration;

/** Short waits on the event thread. */
public final class Waits {
    private Waits() {}

    /** Tells whether a task ends within some time. An interrupt ends the wait, and stays set. */
    public static boolean finishes(Task<?> task, Duration patience) {
        try {
            return task.await(patience);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            return task.isDone();
        }
    }
}
