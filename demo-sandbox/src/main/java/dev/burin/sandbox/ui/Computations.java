package dev.burin.sandbox.ui;

import dev.burin.task.Task;
import java.util.function.Consumer;

/** Runs work whose result only the window wants, so that Esc, Quit or another document can drop it. */
@FunctionalInterface
public interface Computations {
    /**
     * Shows a task's progress, and hands its result on, on the event thread.
     *
     * @return what cancels the task, and drops its result if that has come already
     */
    <T> Runnable compute(String label, String ifFailed, Task<T> task, Consumer<T> then);
}
