package dev.burin.printing.drawing.internal.annotate;

import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.drawing.internal.paint.SheetContext;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;

/** A sheet's border, title block, tables and general notes. */
public final class SheetFurniture {
    private final Rectangle2D inner;

    public SheetFurniture(SheetContext context, Medium medium, Rectangle2D withinMargins) {
        inner = Rectangles.grown(withinMargins, -4 * PaperUnits.MM);
    }

    /** Returns the inside of the border. */
    public Rectangle2D inner() {
        return inner;
    }

    /** Returns the items in the page's points. Views keep out of their boxes, which do not depend on the scale. */
    public List<PaintedItem> paint(Scale scale, Map<SheetItem.Id, SolvedView> views) {
        return List.of();
    }
}
