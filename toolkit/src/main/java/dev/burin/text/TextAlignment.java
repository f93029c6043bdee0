package dev.burin.text;

/** The point of a text's box that sits on its anchor. Several lines are justified to the same side. */
public enum TextAlignment {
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

    TextAlignment(double across, double down) {
        this.across = across;
        this.down = down;
    }

    /** Returns how far across the box the anchor is, from 0 at the left to 1. */
    public double across() {
        return across;
    }

    /** Returns how far down the box the anchor is, from 0 at the top to 1. */
    public double down() {
        return down;
    }
}
