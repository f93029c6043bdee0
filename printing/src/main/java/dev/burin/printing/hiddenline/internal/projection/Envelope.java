package dev.burin.printing.hiddenline.internal.projection;

import java.awt.geom.Rectangle2D;

/** A rectangle of the page, with its sides included. */
public record Envelope(double left, double top, double right, double bottom) {
    static final Envelope EVERYWHERE = new Envelope(-1e30, -1e30, 1e30, 1e30);

    public static Envelope of(Rectangle2D area) {
        return new Envelope(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public boolean meets(Envelope other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    public boolean contains(double x, double y) {
        return left <= x && x <= right && top <= y && y <= bottom;
    }

    public Envelope union(Envelope other) {
        return new Envelope(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public Envelope intersection(Envelope other) {
        return new Envelope(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    public Envelope grown(double by) {
        return new Envelope(left - by, top - by, right + by, bottom + by);
    }

    /** Returns where along a segment, from 0 to 1, it enters. That is not before it {@link #leaves} if it misses. */
    public double enters(double x, double y, double dx, double dy) {
        return Math.max(0, Math.max(entry(x, dx, left, right), entry(y, dy, top, bottom)));
    }

    public double leaves(double x, double y, double dx, double dy) {
        return Math.min(1, -Math.max(entry(x, -dx, left, right), entry(y, -dy, top, bottom)));
    }

    private static double entry(double start, double step, double low, double high) {
        if (step == 0) {
            return start < low || start > high ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return ((step > 0 ? low : high) - start) / step;
    }
}
