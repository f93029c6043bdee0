package dev.burin.printing.device;

import dev.burin.text.Typeface;
import dev.burin.text.internal.TextBlock;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** One run of text, with the transform from its block's ems to the page. */
public record TextRun(TextBlock.Run run, Typeface typeface, AffineTransform pageFromEms, Color color) {
    public Shape outline() {
        return pageFromEms.createTransformedShape(run.outline());
    }

    /** Returns the transform to the page from ems whose origin is the start of the run's baseline. */
    public AffineTransform pageFromRun() {
        var transform = new AffineTransform(pageFromEms);
        transform.translate(run.x(), run.y());
        return transform;
    }
}
