package dev.burin.printing.drawing.internal.placement;

import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** The rectangle that a label covers, which may be turned. */
public record LabelBox(double x, double y, double halfWidth, double halfHeight, double cos, double sin) {
    static LabelBox of(Vector2dc middle, double width, double height, double angle) {
        return new LabelBox(middle.x(), middle.y(), width / 2, height / 2, Math.cos(angle), Math.sin(angle));
    }

    static LabelBox of(Rectangle2D box) {
        return new LabelBox(box.getCenterX(), box.getCenterY(), box.getWidth() / 2, box.getHeight() / 2, 1, 0);
    }

    LabelBox grown(double by) {
        return new LabelBox(x, y, halfWidth + by, halfHeight + by, cos, sin);
    }

    /** Returns how far it reaches from its middle in a unit direction. */
    double reach(double dx, double dy) {
        return halfWidth * Math.abs(dx * cos + dy * sin) + halfHeight * Math.abs(dy * cos - dx * sin);
    }

    double reach(Vector2dc direction) {
        return reach(direction.x(), direction.y());
    }

    public Rectangle2D bounds() {
        return Rectangles.centred(x, y, 2 * reach(1, 0), 2 * reach(0, 1));
    }

    boolean meets(LabelBox other) {
        return !isPartedFrom(other) && !other.isPartedFrom(this);
    }

    private boolean isPartedFrom(LabelBox other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.abs(dx * cos + dy * sin) >= halfWidth + other.reach(cos, sin)
                || Math.abs(dy * cos - dx * sin) >= halfHeight + other.reach(-sin, cos);
    }

    /** Returns the shares of a line's length at which it enters and leaves, or null if it passes by. */
    double @Nullable [] span(Line2D line) {
        double[] span = {0, 1};
        double px = line.getX1() - x;
        double py = line.getY1() - y;
        double dx = line.getX2() - line.getX1();
        double dy = line.getY2() - line.getY1();
        return narrow(span, px * cos + py * sin, dx * cos + dy * sin, halfWidth)
                        && narrow(span, py * cos - px * sin, dy * cos - dx * sin, halfHeight)
                ? span
                : null;
    }

    private static boolean narrow(double[] span, double start, double step, double half) {
        if (step == 0) {
            return Math.abs(start) < half;
        }
        double one = (-half - start) / step;
        double other = (half - start) / step;
        span[0] = Math.max(span[0], Math.min(one, other));
        span[1] = Math.min(span[1], Math.max(one, other));
        return span[0] < span[1];
    }
}
