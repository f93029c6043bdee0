package dev.burin.printing.device.dxf;

import dev.burin.printing.device.Device;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.device.Pen;
import dev.burin.scene.LinePattern;
import java.awt.Color;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * An entity's layer and pen, in DXF's terms.
 *
 * @param rgb a colour, or {@link #BY_LAYER}
 * @param weight hundredths of a millimetre, or {@link #BY_LAYER}
 */
record Look(PageLayer layer, int rgb, int weight, LinePattern pattern) {
    static final int BY_LAYER = -1;

    // No others are allowed.
    private static final int[] WEIGHTS = {
        5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211
    };
    private static final int DARK = 0x70;
    private static final int GREY = 0x30;

    static Look of(PageLayer layer, Pen pen) {
        double wanted = pen.width() * 2540 / 72;
        int weight = IntStream.of(WEIGHTS)
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(each - wanted)))
                .orElseThrow();
        return new Look(layer, rgbOf(pen.color()), weight, pen.pattern());
    }

    /** Returns the look of text or a fill. */
    static Look of(PageLayer layer, Color color) {
        return new Look(layer, rgbOf(color), BY_LAYER, LinePattern.SOLID);
    }

    Look withWeight(int newWeight) {
        return new Look(layer, rgb, newWeight, pattern);
    }

    /** Black ink takes its layer's colour, or it could not be seen on a CAD program's dark screen. */
    private static int rgbOf(Color color) {
        Color ink = Device.onWhite(color);
        int most = Math.max(ink.getRed(), Math.max(ink.getGreen(), ink.getBlue()));
        int least = Math.min(ink.getRed(), Math.min(ink.getGreen(), ink.getBlue()));
        return most < DARK && most - least < GREY ? BY_LAYER : ink.getRGB() & 0xFFFFFF;
    }
}
