package dev.burin.printing.page.internal.layout;

import dev.burin.scene.Background;
import java.awt.Color;

/** Darkens colours that would vanish once white paper takes the place of a view's own background. */
public record PaperContrast(Background onScreen, Background onPaper) {
    private static final double MAX_LIGHTNESS = 0.72;
    // Dark enough to read on white, and still its own hue.
    private static final double TONED_DOWN = 0.5;
    private static final double MAX_GREY_SATURATION = 0.15;

    public Color adjust(Color color) {
        double lightness = lightnessOf(color);
        if (lightness <= MAX_LIGHTNESS || onPaper.equals(onScreen)) {
            return color;
        }
        float saturation = Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null)[1];
        boolean wasOnDark = lightnessOf(onScreen.top()) + lightnessOf(onScreen.bottom()) < 1;
        // White on a dark screen plays the part of black on paper.
        double factor = (wasOnDark && saturation < MAX_GREY_SATURATION ? 1.08 - lightness : TONED_DOWN) / lightness;
        return new Color(
                (int) (factor * color.getRed()),
                (int) (factor * color.getGreen()),
                (int) (factor * color.getBlue()),
                color.getAlpha());
    }

    private static double lightnessOf(Color color) {
        return (0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue()) / 255;
    }
}
