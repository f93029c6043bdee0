package dev.burin.printing.page.internal;

import java.awt.geom.Rectangle2D;

/** Makes rectangles from others, which it leaves unchanged. */
public final class Rectangles {
    private Rectangles() {}

    public static Rectangle2D scaled(Rectangle2D area, double factor) {
        return new Rectangle2D.Double(
                area.getX() * factor, area.getY() * factor, area.getWidth() * factor, area.getHeight() * factor);
    }

    public static Rectangle2D grown(Rectangle2D area, double by) {
        return grown(area, by, by);
    }

    public static Rectangle2D grown(Rectangle2D area, double across, double down) {
        return new Rectangle2D.Double(
                area.getX() - across, area.getY() - down, area.getWidth() + 2 * across, area.getHeight() + 2 * down);
    }

    public static Rectangle2D moved(Rectangle2D area, double dx, double dy) {
        return new Rectangle2D.Double(area.getX() + dx, area.getY() + dy, area.getWidth(), area.getHeight());
    }

    /** Returns the gap between two rectangles, which is 0 if they meet. */
    public static double distance(Rectangle2D one, Rectangle2D other) {
        double across = Math.max(0, Math.max(one.getMinX() - other.getMaxX(), other.getMinX() - one.getMaxX()));
        double down = Math.max(0, Math.max(one.getMinY() - other.getMaxY(), other.getMinY() - one.getMaxY()));
        return Math.sqrt(across * across + down * down);
    }

    public static Rectangle2D centred(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
