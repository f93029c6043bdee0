package dev.burin.operator.internal.widget;

import java.awt.Color;
import java.util.List;

/** The red, green and blue that stand for X, Y and Z. */
public final class AxisColors {
    private static final List<Color> COLORS = List.of(new Color(0xE0443E), new Color(0x2F9E44), new Color(0x2F7BE8));

    private AxisColors() {}

    public static Color of(int axis) {
        return COLORS.get(axis);
    }
}
