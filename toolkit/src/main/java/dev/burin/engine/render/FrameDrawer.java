package dev.burin.engine.render;

import dev.burin.task.TaskContext;

/** Draws one frame after another off the screen, keeping what it can between them. For one thread at a time. */
public interface FrameDrawer extends AutoCloseable {
    /** Prepares a frame. It is good until the next is prepared; closing it leaves this drawer open. */
    BandRenderer prepare(Frame frame, Raster raster, TaskContext context);

    @Override
    default void close() {}
}
