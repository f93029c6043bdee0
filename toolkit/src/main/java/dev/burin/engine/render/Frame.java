package dev.burin.engine.render;

import dev.burin.engine.display.DisplayList;
import dev.burin.engine.display.Recognizer;
import dev.burin.image.internal.Argb;
import dev.burin.scene.Background;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Views on a rectangle, from the back to the front, at one moment. Sizes are logical pixels of 1/96 inch, so a frame
 * can describe a page as well as a window.
 *
 * @param backdrop the colour behind the views
 * @param hooks what a host draws in them with OpenGL, which only a canvas has
 */
public record Frame(List<FrameView> views, double width, double height, Color backdrop, List<HostHook.Call> hooks) {
    public Frame {
        views = List.copyOf(views);
    }

    public Frame(List<FrameView> views, double width, double height, Color backdrop) {
        this(views, width, height, backdrop, List.of());
    }

    /** Returns the frame that one view fills, with nothing behind it. */
    public static Frame of(FrameView view) {
        Background behind = view.background().isOpaque() ? view.background() : Background.TRANSPARENT;
        return new Frame(List.of(view), view.viewport().width(), view.viewport().height(), behind.bottom());
    }

    /** Tells whether every pixel is sure to be opaque. */
    public boolean isOpaque() {
        return backdrop.getAlpha() == 255;
    }

    /** Returns the frame with the same views showing something else. */
    public Frame withViews(List<FrameView> changed) {
        return new Frame(changed, width, height, backdrop, hooks);
    }

    /** Returns the frame as a canvas shows it: opaque, and with its hooks. */
    public Frame onCanvas(Color behind, List<HostHook.Call> calls) {
        return new Frame(views, width, height, new Color(Argb.onWhite(behind.getRGB())), calls);
    }

    public List<HostHook.Call> hooksIn(int view) {
        return hooks.stream().filter(call -> call.view() == view).toList();
    }

    /** Returns each view's model. */
    public List<DisplayList> models() {
        return views.stream().map(view -> view.content().model()).toList();
    }

    /** Returns the frame with another model in each view. */
    public Frame withModels(List<DisplayList> models) {
        List<FrameView> changed = new ArrayList<>();
        for (FrameView view : views) {
            changed.add(view.with(view.content().withModel(models.get(changed.size())), view.style()));
        }
        return withViews(changed);
    }

    /** Returns the frame with all but its models, to show until there is something better. */
    public Frame withoutModels() {
        return withModels(Collections.nCopies(views.size(), DisplayList.EMPTY));
    }

    /** Returns the frame with its models' meshes recognised, as a finished picture shows them. */
    public Frame recognized(TaskContext context) {
        new Recognizer(models()).run(context);
        return withModels(
                models().stream().map(model -> model.recognized(context)).toList());
    }

    /** Returns the layers of all the views. */
    public Stream<Layer> layers() {
        return views.stream().flatMap(view -> view.layers().stream());
    }

    /** Builds the indexes that drawing needs, on all cores. */
    public void prepare(TaskContext context) {
        layers().forEach(layer -> layer.groups().forEach(group -> group.items().prepare(context)));
    }
}
