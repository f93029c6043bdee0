package dev.burin.printing.drawing.internal.view;

import dev.burin.engine.display.DisplayItem;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import dev.burin.printing.page.internal.VectorGroup;
import java.awt.geom.AffineTransform;

/**
 * One line of a view.
 *
 * @param edge the id of the edge of the item's mesh that it runs along, or {@link #NO_EDGE}
 * @param xy X and Y pairs, which must not be changed
 */
@SuppressWarnings("ArrayRecordComponent") // Curves are never compared.
public record ViewCurve(DisplayItem item, int edge, LineKind kind, double[] xy) {
    /** Stands for the edge of a silhouette, a cut or one of the scene's own curves. */
    public static final int NO_EDGE = -1;

    public ViewCurve transformed(AffineTransform transform) {
        return new ViewCurve(item, edge, kind, VectorGroup.transformed(xy, transform));
    }
}
