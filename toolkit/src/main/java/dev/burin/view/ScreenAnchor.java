package dev.burin.view;

/** A corner of a view, the middle of one of its sides, or its centre. */
public enum ScreenAnchor {
    TOP_LEFT(0, 0),
    TOP(0.5, 0),
    TOP_RIGHT(1, 0),
    LEFT(0, 0.5),
    CENTER(0.5, 0.5),
    RIGHT(1, 0.5),
    BOTTOM_LEFT(0, 1),
    BOTTOM(0.5, 1),
    BOTTOM_RIGHT(1, 1);

    private final double across;
    private final double down;

    ScreenAnchor(double across, double down) {
        this.across = across;
        this.down = down;
    }

    /** Returns its share of the view's width, from the left. */
    public double across() {
        return across;
    }

    /** Returns its share of the view's height, from the top. */
    public double down() {
        return down;
    }
}
