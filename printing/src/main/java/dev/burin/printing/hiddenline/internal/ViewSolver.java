package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.Recognizer;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Layer;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.List;

/** Removes the hidden lines of whole views. */
public final class ViewSolver {
    private ViewSolver() {}

    /** Returns the view with only what goes on paper. */
    public static FrameView printable(FrameView view) {
        return view.with(view.content().printable(), view.style());
    }

    /** Returns what shows of each of a view's layers, from the back to the front. */
    public static List<LineArt> solve(
            FrameView view, List<FrameView> inFront, boolean intersections, TaskContext context) {
        List<FrameView> covers = inFront.stream()
                .filter(other -> other.area().intersects(view.area()))
                .map(other -> other.at(other.viewport(), other.x() - view.x(), other.y() - view.y()))
                .toList();
        TaskContext solving = new Recognizer(List.of(view.content().model())).runFirst(context);
        List<Layer> layers = view.recognized(solving).layers();
        var solver = new LayerSolver(intersections);
        List<LineArt> found = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            // The first layer holds nearly all the work.
            TaskContext stage = solving.stage(i == 0 ? 0 : 1, 1);
            found.add(solver.solve(layers.get(i), layers.subList(i + 1, layers.size()), covers, stage));
        }
        return found;
    }
}
