package dev.burin.printing.swing.internal.session;

import dev.burin.task.Task;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work at a time in the background. Of those that come meanwhile, only the last is kept. */
public final class Latest {
    private final Consumer<Throwable> failures;
    private @Nullable Task<?> running;
    private @Nullable Runnable waiting;

    public Latest(Consumer<Throwable> failures) {
        this.failures = failures;
    }

    /** Hands the result to a consumer on the event thread, by when {@link #isBusy} no longer counts this work. */
    public <T> void submit(Task.Work<T> work, Consumer<T> then) {
        if (running != null) {
            waiting = () -> submit(work, then);
            return;
        }
        Task<T> task = Task.start(work);
        running = task;
        var unused = task.future()
                .whenComplete((result, failure) -> SwingUtilities.invokeLater(() -> {
                    if (!task.equals(running)) {
                        return;
                    }
                    Runnable next = waiting;
                    running = null;
                    waiting = null;
                    if (next != null) {
                        next.run();
                    }
                    if (failure == null) {
                        then.accept(result);
                    } else {
                        failures.accept(failure);
                    }
                }));
    }

    public boolean isBusy() {
        return running != null;
    }

    /** Stops the work and drops its result. */
    public void cancel() {
        if (running != null) {
            running.cancel();
        }
        running = null;
        waiting = null;
    }
}
