package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.render.Label;
import dev.burin.engine.render.Layer;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What hides a layer's lines whatever their depth: the opaque faces of later layers, and the views in front. */
final class Covers {
    private final Window window;
    private final Window[] rectangles;
    private final OccluderGrid[] grids;

    Covers(Window window, List<Layer> laterLayers, List<Rectangle2D> viewsInFront, TaskContext context) {
        this.window = window;
        rectangles = viewsInFront.stream().map(Window::of).toArray(Window[]::new);
        List<OccluderGrid> found = new ArrayList<>();
        for (Layer layer : laterLayers) {
            var view = new PageProjection(layer);
            List<Body> bodies = LayerSolver.bodiesOf(layer, view, false).stream()
                    .filter(body -> body.occludes && body.reaches(window))
                    .toList();
            if (!bodies.isEmpty()) {
                var projected = new ProjectedBodies(bodies, view, context);
                GridBuilder.Demand everywhere = (lattice, crossed) -> Arrays.fill(crossed, true);
                found.add(GridBuilder.over(window, projected.points(), projected.occluders(), everywhere, context));
            }
        }
        grids = found.toArray(OccluderGrid[]::new);
    }

    void subtractFrom(EdgeProbe probe) {
        for (Window rectangle : rectangles) {
            probe.subtract(rectangle);
        }
        for (OccluderGrid grid : grids) {
            probe.subtractCovered(grid);
        }
    }

    /** Tells whether a view in front holds the whole label, or a later face lies on its middle. */
    boolean hide(Label label, PageProjection view) {
        Window plate = Window.of(label.plate());
        if (Arrays.stream(rectangles).anyMatch(cover -> cover.union(plate).equals(cover))) {
            return true;
        }
        var probe = new EdgeProbe(view);
        probe.load(new double[] {label.plate().getCenterX(), label.plate().getCenterY(), 0, 0}, 0, 0, window);
        boolean inView = !probe.left.isEmpty();
        Arrays.stream(grids).forEach(probe::subtractCovered);
        return inView && probe.left.isEmpty();
    }
}
