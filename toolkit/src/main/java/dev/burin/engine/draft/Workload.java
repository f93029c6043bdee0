package dev.burin.engine.draft;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.engine.display.ItemSet;
import dev.burin.engine.render.Frame;
import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Layer;
import dev.burin.engine.render.Projector;
import dev.burin.engine.render.Raster;
import dev.burin.engine.render.ScreenBox;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** How much there is to draw, in triangles or their like. */
public final class Workload {
    // Setting an item up costs about as much as drawing so many triangles.
    private static final int PER_ITEM = 10;

    private Workload() {}

    /** Counts a whole list. */
    public static long of(DisplayList list) {
        long sum = 0;
        for (DisplayItem item : list.items()) {
            sum += of(item);
        }
        return sum;
    }

    /** Counts what of a list reaches into a view, giving up once that is more than {@code limit}. */
    static long inSight(DisplayList list, FrameView view, long limit) {
        ItemSet items = list.fixed(false);
        if (items.items().isEmpty()) {
            return 0;
        }
        var layer =
                new Layer(List.of(new Layer.Part(items, view.style(), Layer.Source.MODEL)), view.viewport(), List.of());
        Rectangle2D area = view.area();
        var frame = new Frame(List.of(view), area.getMaxX(), area.getMaxY(), Color.WHITE);
        Raster raster = Raster.of((int) Math.ceil(frame.width()), (int) Math.ceil(frame.height()));
        var projector = new Projector(layer, view, frame, raster);
        Projector.Window window = Projector.Window.of(view, frame, raster);
        var box = new ScreenBox();
        long sum = (long) items.items().size();
        for (int i = 0; i < items.items().size() && sum <= limit; i++) {
            DisplayItem item = items.items().get(i);
            box.aim(projector.deviceFromPacked(item), projector);
            box.project(item.packed().vertices().box(), 0);
            sum += box.reach(0, window).isEmpty() ? 0 : of(item);
        }
        return sum;
    }

    private static long of(DisplayItem item) {
        return PER_ITEM + (long) item.packed().elementCount();
    }
}
