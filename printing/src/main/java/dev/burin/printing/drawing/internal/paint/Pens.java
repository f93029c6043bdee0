package dev.burin.printing.drawing.internal.paint;

import dev.burin.printing.device.Pen;
import dev.burin.printing.drawing.DraftingStandard;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.scene.LinePattern;
import java.awt.Color;
import java.util.stream.DoubleStream;

/**
 * The lines of a drafting standard.
 *
 * @param thick for visible edges
 * @param medium for the edges of a pictorial view, which is often small
 * @param thin for dimensions and leaders
 * @param fine for hatching and tangent edges
 */
public record Pens(Pen thick, Pen medium, Pen thin, Pen fine, Pen hidden, Pen center) {
    // Line group 0.5 of ISO 128-2, with dashes of 12 widths, long dashes of 24 and gaps of 3.
    private static final Pens ISO =
            new Pens(pen(0.5), pen(0.35), pen(0.25), pen(0.18), pen(0.25, 3, 0.75), pen(0.25, 6, 0.75, 0.4, 0.75));
    private static final Pens ASME =
            new Pens(pen(0.6), pen(0.35), pen(0.3), pen(0.18), pen(0.3, 3, 1), pen(0.3, 9, 1.2, 2, 1.2));

    public static Pens of(DraftingStandard standard) {
        return standard == DraftingStandard.ASME ? ASME : ISO;
    }

    /** Takes millimetres. */
    static Pen pen(double width, double... dashes) {
        return new Pen(
                Color.BLACK,
                width * PaperUnits.MM,
                LinePattern.of(DoubleStream.of(dashes)
                        .map(length -> length * PaperUnits.MM)
                        .toArray()));
    }
}
