package dev.burin.engine.render;

import dev.burin.task.TaskContext;
import java.awt.Color;
import java.util.List;

/**
 * Views on a rectangle, from the back to the front, at one moment. Sizes are logical pixels of 1/96 inch, so a frame
 * can describe a page as well as a window.
 *
 * @param backdrop the colour where no view lies
 */
public record Frame(List<FrameView> views, double width, double height, Color backdrop) {
    public Frame {
        views = List.copyOf(views);
    }

    /** Builds the indexes that drawing needs, on all cores. */
    public void prepare(TaskContext context) {
        for (FrameView view : views) {
            view.layers()
                    .forEach(layer ->
                            layer.groups().forEach(group -> group.items().prepare(context)));
        }
    }
}
