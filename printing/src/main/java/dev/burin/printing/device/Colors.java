package dev.burin.printing.device;

import java.awt.Color;
import java.util.function.IntUnaryOperator;

/** Colours for devices that take only opaque ones. */
public final class Colors {
    private Colors() {}

    /** Returns the colour as it looks on white paper. */
    public static Color onWhite(Color color) {
        int alpha = color.getAlpha();
        IntUnaryOperator blend = level -> 255 - ((255 - level) * alpha + 127) / 255;
        return new Color(
                blend.applyAsInt(color.getRed()),
                blend.applyAsInt(color.getGreen()),
                blend.applyAsInt(color.getBlue()));
    }
}
