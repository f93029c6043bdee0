package dev.burin.printing.drawing.internal.annotate;

import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.drawing.internal.paint.ScaledView;
import dev.burin.printing.drawing.internal.paint.SheetContext;
import java.util.List;

/** Places and paints the items of one view. */
public final class ViewAnnotations {
    private ViewAnnotations() {}

    /**
     * Returns the items in the view's coordinates.
     *
     * @param items those that belong to the view, but for other views
     * @param obstacles the view's centre lines, cutting lines and letters
     */
    public static List<PaintedItem> paint(
            SheetContext context, ScaledView view, List<SheetItem> items, List<PaintedItem> obstacles) {
        return List.of();
    }
}
