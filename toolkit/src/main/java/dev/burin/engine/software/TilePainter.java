package dev.burin.engine.software;

import dev.burin.engine.display.FaceMode;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.Strokes;
import dev.burin.geometry.internal.PackedLines;
import dev.burin.scene.RenderStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One thread's tools for drawing a layer on a tile, and the order of the work. Not thread-safe. */
final class TilePainter {
    private final Raster raster;
    private final Tile tile;
    private final ClusterWalk walk;
    private final SurfaceShader shader = new SurfaceShader();
    private final Fragments fragments;
    private final FaceRasterizer faces;
    private final SampleResolver resolver;
    private final LineRasterizer lines;
    private final List<PlacedItem> inked = new ArrayList<>();

    TilePainter(Raster raster, int width, int height) {
        this.raster = raster;
        tile = new Tile(raster, width, height);
        walk = new ClusterWalk(tile);
        fragments = new Fragments(tile.ids.length);
        faces = new FaceRasterizer(tile, shader, fragments, raster);
        resolver = new SampleResolver(tile, shader, fragments);
        lines = new LineRasterizer(tile);
    }

    void paint(LayerPlan plan, List<PlacedItem> items, Projector.Window area, int[] band, int bandTop) {
        tile.begin(area, band, bandTop);
        shader.begin(plan.lighting);
        fragments.clear();
        for (PlacedItem item : items) {
            if (item.faces.hides()) {
                paintFaces(item, plan.projector);
            }
        }
        inked.clear();
        for (PlacedItem item : items) {
            if (item.faces == FaceMode.TRANSLUCENT) {
                paintFaces(item, plan.projector);
            }
            if (item.inkWidth > 0) {
                inked.add(item);
            }
        }
        resolver.resolve();
        // Edges, then curves, then markers; and among equals, the later in the scene on top.
        inked.sort(Comparator.comparing((PlacedItem item) -> item.item.kind()).thenComparingInt(item -> item.rank));
        for (PlacedItem item : inked) {
            switch (item.item.kind()) {
                case SURFACE -> paintEdges(item, plan.projector);
                case CURVE -> paintCurve(item, plan.projector);
                default ->
                    walk.walk(
                            item,
                            plan.projector,
                            item.inkMargin(),
                            Strokes.markerPull(item.inkWidth),
                            new MarkerPainter(tile, item, plan));
            }
        }
    }

    private void paintFaces(PlacedItem item, Projector projector) {
        faces.aim(item, projector);
        walk.walk(item, projector, 0, 0, faces);
    }

    private void paintEdges(PlacedItem item, Projector projector) {
        boolean dashed = item.style == RenderStyle.HIDDEN_DASHED;
        lines.aimAtEdges(item, projector, dashed ? projector.pixels(Strokes.HIDDEN_PERIOD) : 0);
        double pull = dashed ? Double.POSITIVE_INFINITY : Strokes.pull(item.inkWidth);
        walk.walk(
                item, projector, item.inkMargin(), pull, new EdgePainter(lines, item, projector, raster.silhouettes()));
    }

    private void paintCurve(PlacedItem item, Projector projector) {
        lines.aimAtCurve(item, projector);
        PackedLines strips = (PackedLines) item.item.packed();
        walk.walk(item, projector, item.inkMargin(), Strokes.pull(item.inkWidth), (order, start, end) -> {
            for (int place = start; place < end; place++) {
                int vertex = order[place];
                if (strips.continuesAt(vertex)) {
                    lines.draw(vertex, vertex + 1, lines.isDashed() ? item.distances()[vertex] : 0);
                }
            }
        });
    }
}
