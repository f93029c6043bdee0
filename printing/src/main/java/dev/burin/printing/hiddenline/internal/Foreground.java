package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.render.Layer;
import dev.burin.engine.render.Projector;
import dev.burin.printing.hiddenline.internal.occlusion.EdgeClipper;
import dev.burin.printing.hiddenline.internal.occlusion.GridBuilder;
import dev.burin.printing.hiddenline.internal.occlusion.OccluderGrid;
import dev.burin.printing.hiddenline.internal.projection.Envelope;
import dev.burin.printing.hiddenline.internal.projection.ProjectedGeometry;
import dev.burin.printing.hiddenline.internal.projection.ViewInstance;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What hides a layer's lines whatever their depth: the opaque faces of later layers, and the views in front. */
final class Foreground {

    private final Envelope[] rectangles;
    private final OccluderGrid[] grids;

    Foreground(Envelope window, List<Layer> laterLayers, List<Rectangle2D> viewsInFront, TaskContext context) {

        rectangles = viewsInFront.stream().map(Envelope::of).toArray(Envelope[]::new);
        List<OccluderGrid> found = new ArrayList<>();
        for (Layer layer : laterLayers) {
            Projector view = Projector.of(layer.viewport());
            List<ViewInstance> instances = LayerSolver.instancesOf(layer, view, false).stream()
                    .filter(instance -> instance.occludes && instance.reaches(window))
                    .toList();
            if (!instances.isEmpty()) {
                var projected = new ProjectedGeometry(instances, view, context);
                GridBuilder.CellMarker everywhere = (cells, crossed) -> Arrays.fill(crossed, true);
                found.add(GridBuilder.over(window, projected.points(), projected.occluders(), everywhere, context));
            }
        }
        grids = found.toArray(OccluderGrid[]::new);
    }

    void subtractFrom(EdgeClipper clipper) {
        for (Envelope rectangle : rectangles) {
            clipper.subtract(rectangle);
        }
        for (OccluderGrid grid : grids) {
            clipper.subtractCovered(grid);
        }
    }
}
