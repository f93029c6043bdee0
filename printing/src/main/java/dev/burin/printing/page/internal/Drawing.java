package dev.burin.printing.page.internal;

import dev.burin.engine.render.FrameView;
import dev.burin.printing.device.Device;
import dev.burin.printing.hiddenline.internal.LineArt;
import dev.burin.printing.hiddenline.internal.ViewSolver;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan that can be sent to devices any number of times. Its hidden lines are solved once. Thread-safe. */
final class Drawing {
    private record Passes(RasterPass raster, List<Marks> vectors) {}

    final Plan plan;
    final PageSettings settings;
    private @Nullable Passes passes;

    Drawing(Plan plan, PageSettings settings) {
        this.plan = plan;
        this.settings = settings;
    }

    /** Sends what lies in a window of the page, moved by so much. */
    void draw(Device device, Rectangle2D window, double dx, double dy, double dpi, TaskContext context)
            throws IOException {
        Passes both = solve(context.stage(0, 0.35));
        both.raster().draw(device, window, dx, dy, dpi, context.stage(0.35, 0.95));
        for (Marks marks : both.vectors()) {
            marks.draw(device, window, dx, dy, context);
        }
    }

    private synchronized Passes solve(TaskContext context) {
        if (passes == null) {
            List<FrameView> views = plan.views().stream().map(PlacedView::view).toList();
            List<Marks> vectors = new ArrayList<>();
            for (int i = 0; i < views.size(); i++) {
                List<FrameView> inFront = views.subList(i + 1, views.size());
                TaskContext stage = context.stage((double) i / views.size(), (i + 1.0) / views.size());
                List<LineArt> art = ViewSolver.solve(views.get(i), inFront, settings.intersections, stage);
                vectors.addAll(new Inker(plan.views().get(i), inFront)
                        .ink(art, plan.medium().reach()));
            }
            vectors.add(plan.furniture());
            passes = new Passes(new RasterPass(plan, settings), vectors);
        }
        return passes;
    }
}
