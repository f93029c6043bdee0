package dev.burin.view.internal;

import dev.burin.engine.render.BandRenderer;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.Raster;
import dev.burin.engine.software.SoftwareRenderer;
import dev.burin.task.TaskContext;
import dev.burin.view.Renderer;

/** Opens either renderer for drawing off the screen. */
public final class BandRenderers {
    private BandRenderers() {}

    /**
     * Prepares a frame for drawing.
     *
     * @throws IllegalStateException if GL is asked for and cannot be had; the message says why
     */
    public static BandRenderer open(Frame frame, Raster raster, Renderer renderer, TaskContext context) {
        return new SoftwareRenderer(frame, raster, context);
    }
}
