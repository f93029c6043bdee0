package dev.burin.printing.drawing.internal.layout;

import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.paint.ScaledView;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A view with its middle at a point of the page.
 *
 * @param place what {@link SheetView#withPlace} would be given to keep it here
 * @param track the one direction in which it can move, if it is in line with its parent
 * @param covers the rectangle of the page around it and all that belongs to it
 */
public record PlacedSheetView(
        ScaledView scaled, double x, double y, Vector2dc place, Optional<Vector2dc> track, Rectangle2D covers) {
    public SheetItem.Id id() {
        return scaled.view().id();
    }

    public Vector2d toPage(Vector3dc world) {
        return scaled.toPaper(world).add(x, y);
    }

    /** Returns a world point that lies at a point of the page, as deep as the view's middle. */
    public Vector3d toWorld(double pageX, double pageY) {
        SolvedView solved = scaled.solved();
        return new Vector3d(solved.origin())
                .fma((pageX - x) / scaled.pointsPerUnit(), solved.right())
                .fma((y - pageY) / scaled.pointsPerUnit(), solved.up());
    }

    public Rectangle2D outline() {
        return Rectangles.moved(scaled.outline(), x, y);
    }
}
