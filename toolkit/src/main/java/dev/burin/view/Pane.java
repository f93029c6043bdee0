package dev.burin.view;

import dev.burin.geometry.internal.check.Require;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Objects;

/** A view's place in a layout. Immutable. */
public final class Pane {
    private final View view;
    private final Rectangle2D area;
    private final Color borderColor;
    private final double borderWeight;
    final Caption caption;

    private Pane(View view, Rectangle2D area, Color borderColor, double borderWeight, Caption caption) {
        this.caption = caption;
        this.view = Objects.requireNonNull(view, "view");
        this.area = area;
        this.borderColor = borderColor;
        this.borderWeight = borderWeight;
    }

    /** Places a view by fractions of the layout's size, from its top left corner. It has no border. */
    public static Pane of(View view, double x, double y, double width, double height) {
        Require.inRange(x, 0, 1, "x");
        Require.inRange(y, 0, 1, "y");
        Require.that(width > 0 && x + width <= 1 + 1e-9, "width must be above 0 and keep the pane within the layout");
        Require.that(
                height > 0 && y + height <= 1 + 1e-9, "height must be above 0 and keep the pane within the layout");
        return new Pane(view, new Rectangle2D.Double(x, y, width, height), Color.BLACK, 0, Caption.NONE);
    }

    /** Returns the pane with an opaque line, so many points wide, just inside its rectangle. */
    public Pane withBorder(Color color, double weight) {
        return new Pane(view, area, new Color(color.getRGB()), Require.inRange(weight, 0, 1000, "weight"), caption);
    }

    /** Returns the pane with a name in its top left corner, which prints. An empty one is not drawn. */
    public Pane withCaption(String text) {
        return new Pane(view, area, borderColor, borderWeight, new Caption(Objects.requireNonNull(text, "text")));
    }

    public String caption() {
        return caption.text;
    }

    public View view() {
        return view;
    }

    /** Returns the rectangle, in fractions of the layout's size. */
    public Rectangle2D area() {
        return area.getBounds2D();
    }

    public Color borderColor() {
        return borderColor;
    }

    /** Returns the border's width in points, which is 0 if there is none. */
    public double borderWeight() {
        return borderWeight;
    }

    /** Returns the rectangle in a layout of some size. Its sides fall on whole pixels, so neighbours leave no gap. */
    public Rectangle2D areaIn(double width, double height) {
        double left = Math.rint(area.getMinX() * width);
        double top = Math.rint(area.getMinY() * height);
        return new Rectangle2D.Double(
                left,
                top,
                Math.max(1, Math.rint(area.getMaxX() * width) - left),
                Math.max(1, Math.rint(area.getMaxY() * height) - top));
    }
}
