package dev.burin.select;

/** Where a box of a hierarchy may appear: a rectangle of pixels, and the least {@code z} in it. */
final class SeenBox {
    double left;
    double right;
    double top;
    double bottom;
    double front;

    /** Whether some of it is nearer than anything that is drawn. */
    boolean clipped;

    SeenBox widen(double pixels) {
        left -= pixels;
        right += pixels;
        top -= pixels;
        bottom += pixels;
        return this;
    }

    boolean isNear(double x, double y, double reach) {
        return x >= left - reach && x <= right + reach && y >= top - reach && y <= bottom + reach;
    }
}
