package dev.burin.printing.hiddenline.internal.occlusion;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.printing.hiddenline.internal.projection.LineKind;
import org.joml.Vector2d;

/** Segments on the page, each with a {@link LineKind#tag}. End {@code 2 * s} starts segment s. Not thread-safe. */
public final class LineSegments {
    private final DoubleList xy = new DoubleList();
    private final IntList tags = new IntList();

    /** Adds some stretches of a segment. Its own ends are kept exactly, so that neighbours still meet. */
    public void add(double x0, double y0, double x1, double y1, VisibleIntervals stretches, int tag) {
        for (int i = 0; i < stretches.count(); i++) {
            double from = stretches.from(i);
            double to = stretches.to(i);
            xy.add(x0 + from * (x1 - x0));
            xy.add(y0 + from * (y1 - y0));
            xy.add(to == 1 ? x1 : x0 + to * (x1 - x0));
            xy.add(to == 1 ? y1 : y0 + to * (y1 - y0));
            tags.add(tag);
        }
    }

    public void addAll(LineSegments more) {
        xy.addAll(more.xy.toArray());
        tags.addAll(more.tags.toArray());
    }

    public int count() {
        return tags.size();
    }

    public int tag(int segment) {
        return tags.get(segment);
    }

    public double x(int end) {
        return xy.get(2 * end);
    }

    public double y(int end) {
        return xy.get(2 * end + 1);
    }

    public double length(int segment) {
        return Vector2d.distance(x(2 * segment), y(2 * segment), x(2 * segment + 1), y(2 * segment + 1));
    }
}
