package dev.burin.swing;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.draft.Workload;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Screen;
import dev.burin.task.Task;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Does the work that each new state of a model brings, such as cutting, sorting and indexing it, away from the event
 * thread. For a small model that is over before anyone could notice.
 */
final class ModelIntake {
    /** A frame whose models are ready to draw, with how much is in them. */
    record Ready(Frame frame, long workload) {}

    private static final Duration PATIENCE = Duration.ofMillis(12);

    private final Screen screen;
    private @Nullable Ready ready;
    private @Nullable Task<Ready> coming;
    private @Nullable Task<Frame> indexing;

    ModelIntake(Screen screen) {
        this.screen = screen;
    }

    /**
     * Returns the frame if it is ready. Otherwise returns an earlier one that has just become so, or nothing; and the
     * screen is repainted when there is more.
     */
    Optional<Ready> admit(Frame frame) {
        Ready known = ready;
        if (known != null && modelsOf(known.frame()).equals(modelsOf(frame))) {
            return Optional.of(new Ready(frame, known.workload()));
        }
        Task<Ready> task = coming == null ? start(frame) : coming;
        coming = task;
        if (!finishes(task)) {
            return Optional.empty();
        }
        coming = null;
        known = task.future().join();
        ready = known;
        index(known.frame());
        boolean current = modelsOf(known.frame()).equals(modelsOf(frame));
        if (!current) {
            screen.component().repaint();
        }
        return Optional.of(current ? new Ready(frame, known.workload()) : known);
    }

    void release() {
        Stream.of(coming, indexing).filter(Objects::nonNull).forEach(Task::cancel);
        coming = null;
        indexing = null;
        ready = null;
    }

    private Task<Ready> start(Frame frame) {
        Task<Ready> task = Task.start(context -> {
            screen.prepare(frame);
            return new Ready(
                    frame, modelsOf(frame).stream().mapToLong(Workload::of).sum());
        });
        if (!finishes(task)) {
            var unused = task.future()
                    .whenComplete((result, failure) -> screen.component().repaint());
        }
        return task;
    }

    /** Builds the indexes meanwhile, so that the first pick does not wait for them. */
    private void index(Frame frame) {
        if (indexing != null) {
            indexing.cancel();
        }
        indexing = Task.start(context -> {
            frame.prepare(context);
            return frame;
        });
    }

    private static boolean finishes(Task<Ready> task) {
        try {
            return task.await(PATIENCE);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static List<DisplayList> modelsOf(Frame frame) {
        return frame.views().stream().map(view -> view.content().model()).toList();
    }
}
