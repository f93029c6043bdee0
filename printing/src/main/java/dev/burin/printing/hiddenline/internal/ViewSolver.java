package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.Recognizer;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Layer;
import dev.burin.scene.Viewport;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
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
        List<Rectangle2D> covers = new ArrayList<>();
        for (FrameView other : inFront) {
            if (other.area().intersects(view.area())) {
                Viewport size = other.viewport();
                covers.add(new Rectangle2D.Double(
                        other.x() - view.x(), other.y() - view.y(), size.width(), size.height()));
            }
        }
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
