package dev.burin.printing.hiddenline;

import dev.burin.printing.hiddenline.internal.chain.ChainedLine;
import dev.burin.scene.KeyPath;
import dev.burin.scene.RenderStyle;
import java.awt.geom.AffineTransform;
import java.util.List;

/** One unbroken line of a picture, in the snapshot's logical pixels from its top left corner. Immutable. */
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

    /** How far, in pixels, the chords that stand for an arc may stray from it. */
    static final double FLATNESS = 0.01;

    private final ChainedLine line;
    private final AffineTransform shift;

    PageLine(ChainedLine line, double left, double top) {
        this.line = line;
        shift = AffineTransform.getTranslateInstance(left, top);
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
        return line.contour.transformed(shift).points(FLATNESS);
    }

    /** Returns its stretches in order, each with its edge and its true form. */
    public List<PageCurve> curves() {
        return line.pieces().stream().map(piece -> new PageCurve(piece, shift)).toList();
    }

    public double length() {
        return line.length();
    }
}
