package dev.burin.printing.hiddenline.internal;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import org.joml.Vector2d;

/** Straight pieces on the page, each with a {@link Role#tag}. End {@code 2 * p} starts piece p. Not thread-safe. */
final class Pieces {
    private final DoubleList xy = new DoubleList();
    private final IntList tags = new IntList();

    /** Adds some stretches of a segment. Its own ends are kept exactly, so that neighbours still meet. */
    void add(double x0, double y0, double x1, double y1, Intervals stretches, int tag) {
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

    void addAll(Pieces more) {
        xy.addAll(more.xy.toArray());
        tags.addAll(more.tags.toArray());
    }

    int count() {
        return tags.size();
    }

    int tag(int piece) {
        return tags.get(piece);
    }

    double x(int end) {
        return xy.get(2 * end);
    }

    double y(int end) {
        return xy.get(2 * end + 1);
    }

    double length(int piece) {
        return Vector2d.distance(x(2 * piece), y(2 * piece), x(2 * piece + 1), y(2 * piece + 1));
    }
}
