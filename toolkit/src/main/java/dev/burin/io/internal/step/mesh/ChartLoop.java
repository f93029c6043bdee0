package dev.burin.io.internal.step.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * A loop in a chart.
 *
 * @param spanX how far along X from its first point it ends: 0, or a period if it goes round the surface
 */
record ChartLoop(List<ChartPoint> points, double spanX, double spanY, boolean markedOuter) {
    static ChartLoop closed(List<ChartPoint> points) {
        return new ChartLoop(points, 0, 0, false);
    }

    int size() {
        return points.size();
    }

    /** Returns a point, going on past the last into the loop's next turn. */
    ChartPoint get(int index) {
        return index < size() ? points.get(index) : points.get(index - size()).shifted(spanX, spanY);
    }

    /** Returns the area between the loop and the X axis, which for a closed one is positive if it is anticlockwise. */
    double area() {
        double base = points.get(0).y();
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += (get(i).x() - get(i + 1).x()) * (get(i).y() + get(i + 1).y() - 2 * base);
        }
        return sum / 2 - spanX * base;
    }

    /** Returns the mean Y of a loop that goes round. */
    double level() {
        return -area() / spanX;
    }

    /** Returns the first point that is furthest along an axis, in a direction of 1 or -1. */
    int extreme(int axis, int direction) {
        int best = 0;
        for (int i = 1; i < size(); i++) {
            best = direction * (get(i).coordinate(axis) - get(best).coordinate(axis)) > 0 ? i : best;
        }
        return best;
    }

    double min(int axis) {
        return get(extreme(axis, -1)).coordinate(axis);
    }

    double max(int axis) {
        return get(extreme(axis, 1)).coordinate(axis);
    }

    boolean contains(double x, double y) {
        boolean inside = false;
        for (int i = 0; i < size(); i++) {
            ChartPoint a = get(i);
            ChartPoint b = get(i + 1);
            inside ^= (a.y() > y) != (b.y() > y) && x < a.x() + (y - a.y()) * (b.x() - a.x()) / (b.y() - a.y());
        }
        return inside;
    }

    ChartLoop shifted(double dx, double dy) {
        return new ChartLoop(points.stream().map(point -> point.shifted(dx, dy)).toList(), spanX, spanY, markedOuter);
    }

    ChartLoop reversed() {
        List<ChartPoint> backwards = new ArrayList<>(size());
        for (int i = size(); i > 0; i--) {
            ChartPoint.Side side = get(i - 1).side();
            backwards.add(
                    get(i).withSide(side == null ? null : new ChartPoint.Side(side.use(), side.to(), side.from())));
        }
        return new ChartLoop(backwards, -spanX, -spanY, markedOuter);
    }
}
