package dev.burin.printing.device;

import dev.burin.scene.LinePattern;
import java.awt.Color;

/** How a line is drawn. A solid line has round ends, and dashes have square ones, so that their lengths are true. */
public record Pen(Color color, double width, LinePattern pattern) {
    public static Pen solid(Color color, double width) {
        return new Pen(color, width, LinePattern.SOLID);
    }
}
