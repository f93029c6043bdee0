package dev.burin.printing.page.internal.pass;

import dev.burin.engine.render.FrameView;
import dev.burin.printing.device.Device;
import dev.burin.printing.hiddenline.internal.LineArt;
import dev.burin.printing.hiddenline.internal.ViewSolver;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.VectorGroup;
import dev.burin.printing.page.internal.layout.Overlay;
import dev.burin.printing.page.internal.layout.PageLayout;
import dev.burin.printing.page.internal.layout.PlacedView;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A layout that can be sent to devices any number of times. Its hidden lines are solved once. Thread-safe. */
public final class PageContent {
    private record Passes(RasterPass raster, List<VectorGroup> vectors) {}

    public final PageLayout layout;
    public final PageSettings settings;
    private @Nullable Passes passes;

    public PageContent(PageLayout layout, PageSettings settings) {
        this.layout = layout;
        this.settings = settings;
    }

    /** Sends what lies in a window of the page, moved by so much. */
    public void draw(Device device, Rectangle2D window, double dx, double dy, double dpi, TaskContext context)
            throws IOException {
        Passes both = solve(context.stage(0, 0.35));
        both.raster().draw(device, window, dx, dy, dpi, context.stage(0.35, 0.95));
        for (VectorGroup marks : both.vectors()) {
            marks.draw(device, window, dx, dy, context);
        }
        for (Overlay overlay : layout.overlays()) {
            overlay.draw(device, window, dx, dy, context);
        }
    }

    public boolean hasShading(TaskContext context) {
        return !solve(context).raster().isBlank();
    }

    private synchronized Passes solve(TaskContext context) {
        if (passes == null) {
            List<FrameView> views =
                    layout.solved().stream().map(PlacedView::view).toList();
            List<VectorGroup> vectors = new ArrayList<>();
            for (int i = 0; i < views.size(); i++) {
                List<FrameView> inFront = views.subList(i + 1, views.size());
                TaskContext stage = context.stage((double) i / views.size(), (i + 1.0) / views.size());
                List<LineArt> art = ViewSolver.solve(views.get(i), inFront, settings.intersections, stage);
                vectors.addAll(new VectorPass(layout.solved().get(i)).groupsOf(art));
            }
            passes = new Passes(new RasterPass(layout, settings), vectors);
        }
        return passes;
    }
}
