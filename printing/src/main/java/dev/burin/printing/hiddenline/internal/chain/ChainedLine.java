package dev.burin.printing.hiddenline.internal.chain;

import dev.burin.engine.display.DisplayItem;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import java.awt.geom.Line2D;
import java.util.Arrays;
import org.joml.Vector2d;

/** One polyline. A closed one repeats its first point. */
public final class ChainedLine {
    // In pixels; about a micrometre on paper.
    private static final double STRAIGHT = 0.004;
    // Bounds the work for each point.
    private static final int MAX_RUN = 48;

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
        double length = 0;
        for (int at = 2; at < xy.length; at += 2) {
            length += Vector2d.distance(xy[at - 2], xy[at - 1], xy[at], xy[at + 1]);
        }
        return length;
    }

    /** Returns the polyline without the points that lie on the way between their neighbours. */
    ChainedLine straightened() {
        var kept = new double[xy.length];
        int size = 0;
        int anchor = 0;
        for (int at = 0; at < xy.length; at += 2) {
            if (at == 0 || at + 2 == xy.length || at - anchor > 2 * MAX_RUN || !isStraight(anchor, at + 2)) {
                kept[size++] = xy[at];
                kept[size++] = xy[at + 1];
                anchor = at;
            }
        }
        return size == kept.length ? this : new ChainedLine(item, kind, Arrays.copyOf(kept, size));
    }

    private boolean isStraight(int from, int to) {
        for (int at = from + 2; at < to; at += 2) {
            double away = Line2D.ptSegDistSq(xy[from], xy[from + 1], xy[to], xy[to + 1], xy[at], xy[at + 1]);
            if (!(away <= STRAIGHT * STRAIGHT)) {
                return false;
            }
        }
        return true;
    }
}
