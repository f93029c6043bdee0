package dev.burin.printing.hiddenline.internal;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.Label;
import dev.burin.engine.render.Layer;
import dev.burin.scene.RenderStyle;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Removes the hidden lines of layers. Immutable.
 *
 * @param intersections whether to draw the curves where bodies pass through each other
 * @param tileBudget about how many triangles are projected at a time
 */
public record LayerSolver(boolean intersections, long tileBudget) {
    private static final long TILE_BUDGET = 1_500_000;
    // A line this many pixels outside the view can still reach into it with its width.
    private static final double BEYOND_VIEW = 4;

    public LayerSolver(boolean intersections) {
        this(intersections, TILE_BUDGET);
    }

    /**
     * Returns what shows of a layer. Hidden edges are found for the parts whose style dashes them.
     *
     * @param laterLayers those whose opaque faces cover it
     * @param viewsInFront rectangles that cover it, in its view's pixels
     */
    public LineArt solve(Layer layer, List<Layer> laterLayers, List<Rectangle2D> viewsInFront, TaskContext context) {
        var view = new PageProjection(layer);
        List<Body> bodies = bodiesOf(layer, view, true);
        Window window =
                new Window(0, 0, layer.viewport().width(), layer.viewport().height()).grown(BEYOND_VIEW);
        var covers = new Covers(window, laterLayers, viewsInFront, context);
        var pieces = new Pieces();
        List<LineArt.Marker> markers = new ArrayList<>();
        if (bodies.stream().anyMatch(body -> body.showsEdges || body.item.mesh() == null)) {
            List<Intersections> curves = intersectionsIn(layer, context);
            context.report(0.2);
            List<Tile> tiles = Tile.cover(window, bodies, tileBudget);
            for (int i = 0; i < tiles.size(); i++) {
                Tile tile = tiles.get(i);
                TaskContext stage = context.stage(0.2, 0.85).stage((double) i / tiles.size(), (i + 1.0) / tiles.size());
                var projected = new ProjectedBodies(tile.bodies(), view, stage);
                curves.forEach(found -> found.addTo(projected, tile, view));
                new TileSolver(tile, bodies, projected, view, covers, stage).solve(pieces, markers);
            }
        }
        List<LineArt.Line> lines = Chainer.chain(Overlaps.removed(pieces, bodies, context), bodies, context);
        markers.sort(Comparator.comparingDouble(LineArt.Marker::nearness));
        List<Label> labels = Label.visibleIn(layer).stream()
                .filter(label -> !covers.hide(label, view))
                .toList();
        context.report(1);
        return new LineArt(lines, markers, labels);
    }

    static List<Body> bodiesOf(Layer layer, PageProjection view, boolean withLines) {
        double sceneSize = layer.bounds().diagonal();
        List<Body> bodies = new ArrayList<>();
        for (Layer.Group group : layer.groups()) {
            RenderStyle style = group.style();
            for (DisplayItem item : Copies.without(group.items().items())) {
                boolean hasLines = item.showsEdges(style)
                        || item.kind() == DisplayItem.Kind.CURVE
                        || item.kind() == DisplayItem.Kind.MARKERS;
                if (item.faceMode(style).hides() || (withLines && hasLines)) {
                    bodies.add(
                            new Body(bodies.size(), item, style, style == RenderStyle.HIDDEN_DASHED, view, sceneSize));
                }
            }
        }
        return bodies;
    }

    private List<Intersections> intersectionsIn(Layer layer, TaskContext context) {
        return layer.groups().stream()
                .filter(group -> intersections && group.source() == Layer.Source.MODEL)
                .filter(group -> group.style() != RenderStyle.SHADED)
                .map(group -> Intersections.among(group.items(), context))
                .toList();
    }
}
