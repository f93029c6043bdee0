package dev.burin.swing;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.display.Recognizer;
import dev.burin.task.Task;
import java.awt.EventQueue;
import java.util.List;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the meshes that a canvas has shown, and has its views take the results. Each taking costs a full frame,
 * so they come at doubling intervals, and most models need just one.
 */
final class BackgroundRecognition {
    private static final int FIRST_BATCH_MILLISECONDS = 2000;

    private final Runnable take;
    private final Timer batches = new Timer(0, event -> takeBatch());
    private @Nullable Task<?> running;
    private boolean failed;

    BackgroundRecognition(Runnable take) {
        this.take = take;
        batches.setRepeats(false);
    }

    /** Starts on models that are on the screen, if they need it, and tells whether they will stay as they are. */
    boolean settle(List<DisplayList> models) {
        if (failed || models.stream().noneMatch(DisplayList::awaitsRecognition)) {
            return true;
        }
        if (running == null) {
            Task<?> task = Task.start(context -> {
                new Recognizer(models).run(context);
                return true;
            });
            running = task;
            var unused = task.future().whenCompleteAsync((done, thrown) -> end(task, thrown), EventQueue::invokeLater);
            batches.setInitialDelay(FIRST_BATCH_MILLISECONDS);
            batches.restart();
        }
        return false;
    }

    /** Gives up, because the models are going away. */
    void stop() {
        if (running != null) {
            running.cancel();
        }
        running = null;
        failed = false;
        batches.stop();
    }

    private void takeBatch() {
        take.run();
        batches.setInitialDelay(2 * batches.getInitialDelay());
        batches.restart();
    }

    private void end(Task<?> task, @Nullable Throwable thrown) {
        if (task.equals(running)) {
            stop();
            failed = thrown != null;
            if (thrown != null) {
                System.getLogger("dev.burin")
                        .log(System.Logger.Level.WARNING, "Burin cannot recognise a model's faces", thrown);
            }
            take.run();
        }
    }
}
