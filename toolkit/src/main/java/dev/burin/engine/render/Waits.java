package dev.burin.engine.render;

import java.time.Duration;
import dev.burin.task.Task;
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
