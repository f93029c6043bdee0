package dev.burin.printing.hiddenline.internal;

import java.awt.geom.Rectangle2D;

/** A rectangle of the page, with its sides included. */
record Window(double left, double top, double right, double bottom) {
    static final Window EVERYWHERE = new Window(-1e30, -1e30, 1e30, 1e30);

    static Window of(Rectangle2D area) {
        return new Window(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    boolean meets(Window other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    Window union(Window other) {
        return new Window(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    Window intersection(Window other) {
        return new Window(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    Window grown(double by) {
        return new Window(left - by, top - by, right + by, bottom + by);
    }

    /** Returns where along a segment, from 0 to 1, it enters. That is not before it {@link #leaves} if it misses. */
    double enters(double x, double y, double dx, double dy) {
        return Math.max(0, Math.max(entry(x, dx, left, right), entry(y, dy, top, bottom)));
    }

    double leaves(double x, double y, double dx, double dy) {
        return Math.min(1, -Math.max(entry(x, -dx, left, right), entry(y, -dy, top, bottom)));
    }

    private static double entry(double start, double step, double low, double high) {
        if (step == 0) {
            return start < low || start > high ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return ((step > 0 ? low : high) - start) / step;
    }
}
