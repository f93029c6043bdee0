package dev.burin.printing.hiddenline;

import dev.burin.printing.hiddenline.internal.chain.ChainedLine;
import dev.burin.scene.KeyPath;
import dev.burin.scene.RenderStyle;
import java.util.Arrays;

/** One polyline of a picture, in the snapshot's logical pixels from its top left corner. Immutable. */
public final class PageLine {
    /** Why a line is drawn. More kinds may come. */
    public enum Kind {
        /** One of the scene's own curves. */
        CURVE,
        /** An edge where a surface ends or turns away from the eye. */
        OUTLINE,
        /** An edge with surface on both sides of it in the picture. */
        CREASE,
        /** Where two bodies pass through each other. It belongs to one of the two. */
        INTERSECTION,
        /** An edge that a face hides, in a view whose style is {@link RenderStyle#HIDDEN_DASHED}. */
        HIDDEN,
        /** An edge at which two faces meet smoothly. Where it is hidden it is never dashed. */
        TANGENT
    }

    private final ChainedLine line;
    private final double left;
    private final double top;

    PageLine(ChainedLine line, double left, double top) {
        this.line = line;
        this.left = left;
        this.top = top;
    }

    public Kind kind() {
        return Kind.valueOf(line.kind.name());
    }

    /** Returns the instance that the line belongs to. Like any key path, it is for the thread that owns the scene. */
    public KeyPath path() {
        return line.item.path();
    }

    /** Returns a copy of the points, as X and Y pairs. A closed line repeats its first point. */
    public double[] points() {
        var points = new double[line.xy.length];
        Arrays.setAll(points, at -> line.xy[at] + (at % 2 == 0 ? left : top));
        return points;
    }

    public double length() {
        return line.length();
    }
}
