package dev.burin.printing.page.internal;

import dev.burin.scene.Viewport;

/** Lengths in points. */
public final class PaperUnits {
    public static final double INCH = 72;
    public static final double MM = INCH / 25.4;
    public static final double PIXEL = 1 / Viewport.PIXELS_PER_POINT;

    private PaperUnits() {}
}
