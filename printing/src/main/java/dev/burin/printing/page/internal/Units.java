package dev.burin.printing.page.internal;

import dev.burin.scene.Viewport;
import java.awt.geom.Rectangle2D;

/** Lengths in points. */
public final class Units {
    public static final double INCH = 72;
    public static final double MM = INCH / 25.4;
    public static final double PIXEL = 1 / Viewport.PIXELS_PER_POINT;

    private Units() {}

    public static Rectangle2D scaled(Rectangle2D area, double factor) {
        return new Rectangle2D.Double(
                area.getX() * factor, area.getY() * factor, area.getWidth() * factor, area.getHeight() * factor);
    }

    public static Rectangle2D grown(Rectangle2D area, double by) {
        return new Rectangle2D.Double(
                area.getX() - by, area.getY() - by, area.getWidth() + 2 * by, area.getHeight() + 2 * by);
    }

    public static Rectangle2D moved(Rectangle2D area, double dx, double dy) {
        return new Rectangle2D.Double(area.getX() + dx, area.getY() + dy, area.getWidth(), area.getHeight());
    }

    public static Rectangle2D centred(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
