package dev.burin.io.internal.step.mesh;

import org.jspecify.annotations.Nullable;

/**
 * A corner of a face's polygon in its chart, and the side that leaves it.
 *
 * @param vertex its number in the body, or the complement of its number among those that the face adds
 * @param side the piece of an edge that leads to the next corner, unless that side is along a pole or a cut
 */
record ChartPoint(
        double x,
        double y,
        int vertex,
        Chart.@Nullable Pole pole,
        @Nullable Side side) {
    /** The stretch of an edge between two of its points. */
    record Side(EdgeUse use, int from, int to) {}

    ChartPoint shifted(double dx, double dy) {
        return new ChartPoint(x + dx, y + dy, vertex, pole, side);
    }

    ChartPoint withSide(@Nullable Side newSide) {
        return new ChartPoint(x, y, vertex, pole, newSide);
    }

    double coordinate(int axis) {
        return axis == 0 ? x : y;
    }
}
