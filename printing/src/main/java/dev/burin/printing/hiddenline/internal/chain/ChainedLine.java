package dev.burin.printing.hiddenline.internal.chain;

import dev.burin.engine.display.DisplayItem;
import dev.burin.printing.hiddenline.internal.projection.LineKind;

/** One polyline. A closed one repeats its first point. */
public final class ChainedLine {
    public final DisplayItem item;
    public final LineKind kind;

    /** X and Y pairs, which must not be changed. */
    public final double[] xy;

    ChainedLine(DisplayItem item, LineKind kind, double[] xy) {
        this.item = item;
        this.kind = kind;
        this.xy = xy;
    }

    public double length() {
        return Polylines.length(xy);
    }
}
