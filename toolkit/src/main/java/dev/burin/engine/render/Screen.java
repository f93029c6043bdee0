package dev.burin.engine.render;

import dev.burin.task.TaskContext;
import java.time.Duration;
import javax.swing.JComponent;

/** A component that shows frames through one renderer. It belongs to the event thread. */
public interface Screen {
    /** The canvas, as its screen sees it. */
    interface Client {
        /** Brings the picture up to date by calling the screen's drawing methods. It is called while painting. */
        void update();

        /** Hears that the renderer has failed for good. */
        void failed(String reason);

        /** Tells whether its next frame has a host's hooks. */
        default boolean hasHooks() {
            return false;
        }
    }

    /** What became of an interactive frame. */
    enum Outcome {
        SHOWN,
        /** It is being drawn, and will be shown when it comes. */
        LATE,
        /** An earlier one is late. The component is repainted when that comes. */
        DROPPED
    }

    JComponent component();

    /** Does what it can for a frame's models ahead of drawing them. Unlike the rest, this runs on a worker thread. */
    default void prepare(Frame frame, TaskContext context) {}

    /** Tells whether the first frame of a changed model may take far longer than {@link #lastCost} says. */
    default boolean uploadsGeometry() {
        return false;
    }

    /** Tells whether interactive frames are drawn on other threads, so that a slow one does not hold up this one. */
    default boolean drawsOnWorkers() {
        return false;
    }

    /** Releases what was kept for interactive frames, because their models have gone. The picture stays on show. */
    default void forgetInteractive() {}

    /** Draws a frame at once and shows it. */
    void draw(Frame frame, Raster raster);

    /**
     * Draws an interactive frame, apart from full frames so that it evicts nothing of theirs. If it is drawn elsewhere,
     * this waits for it no longer than {@code patience}.
     */
    Outcome drawInteractive(Frame frame, Raster raster, Duration patience);

    /** Starts drawing a frame a little at a time, or elsewhere, while the last one stays on show. */
    void startInBackground(Frame frame, Raster raster);

    /**
     * Carries on with that frame for about so long. If it is finished it goes on show, and this returns true.
     *
     * @throws java.util.concurrent.CompletionException if that frame cannot be drawn, though the screen is still sound
     */
    boolean advance(Duration slice);

    /** Forgets a frame that was started in the background. */
    void abandon();

    /** Returns the time spent on the last frame to be finished, without what was spent only once on its geometry. */
    Duration lastCost();

    /** Tells whether there is a picture to show. A lost context takes it away. */
    boolean hasImage();

    /** Releases all that can be made again. */
    void release();
}
