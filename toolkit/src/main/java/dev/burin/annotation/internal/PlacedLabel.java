package dev.burin.annotation.internal;

import dev.burin.annotation.internal.layout.LabelSpace;
import java.awt.geom.Rectangle2D;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;

/**
 * A figure's label in its place in one viewport.
 *
 * @param position the world point of the label's origin
 * @param bounds its rectangle, in pixels
 * @param shift by how many pixels it had to give way
 */
public record PlacedLabel(
        ShownFigure shown, FigureContext context, Vector3dc position, Rectangle2D bounds, Vector2dc shift) {
    /** Returns the label with its rectangle elsewhere. */
    PlacedLabel movedTo(Rectangle2D place) {
        var by = new Vector2d(place.getX() - bounds.getX(), place.getY() - bounds.getY());
        if (by.length() == 0) {
            return this;
        }
        Vector3dc moved = context.shifted(position, by.x, by.y, shown.figure().labelPlane(context, position));
        return new PlacedLabel(shown, context, moved, place, by.add(shift));
    }

    /** Pins the label with its middle at a pixel, on the view's thread. */
    public void pinAt(double x, double y) {
        Rectangle2D place = LabelSpace.at(bounds, x - bounds.getWidth() / 2, y - bounds.getHeight() / 2);
        shown.figure().moveLabel(shown.segment(), context, movedTo(place).position);
    }
}
