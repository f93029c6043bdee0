package dev.burin.measure.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** Finds the circle or arc that a tessellated edge follows at one place, as at the end of a slot. */
public final class CircularRun {
    // An octagon may stand for a circle; a hexagon is a nut. This is the chord of 46 degrees.
    private static final double LONGEST_CHORD = 0.782;
    // Part of an edge must fit far better than a whole one, since any short stretch of a curve nearly fits a circle.
    private static final double PART_TOLERANCE = 2e-4;
    private static final int LEAST_PART_POINTS = 5;
    private static final double LEAST_PART_SWEEP = Math.toRadians(25);
    private static final int MOST_PART_POINTS = 1000;

    private final List<Vector3dc> corners;
    private final boolean closed;

    private CircularRun(List<Vector3dc> corners, boolean closed) {
        this.corners = corners;
        this.closed = closed;
    }

    /** Returns the points of the arc that an edge follows near a point, or none. A closed edge repeats a point. */
    public static List<Vector3dc> around(List<Vector3dc> edge, Vector3dc near) {
        boolean closed = edge.size() > 2 && Figures.coincide(edge.get(0), edge.get(edge.size() - 1));
        List<Vector3dc> corners = cornersOf(closed ? edge.subList(1, edge.size()) : edge, closed);
        if (corners.size() < 4) {
            return List.of();
        }
        if (fit(corners, CircleFit.TOLERANCE).isPresent()) {
            return corners;
        }
        var run = new CircularRun(corners, closed);
        int side = IntStream.range(0, corners.size() - (closed ? 0 : 1))
                .boxed()
                .min(Comparator.comparingDouble(i ->
                        Figures.nearestOnSegment(run.at(i), run.at(i + 1), near).distance(near)))
                .orElseThrow();
        return IntStream.rangeClosed(side + 2 - LEAST_PART_POINTS, side)
                .mapToObj(run::grownFrom)
                .filter(points -> !points.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Drops the points that lie on a straight line, such as where a plane has cut a facet's diagonal. */
    public static List<Vector3dc> cornersOf(List<Vector3dc> points, boolean closed) {
        List<Vector3dc> corners = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vector3dc point = points.get(i);
            Vector3dc before = corners.isEmpty() ? points.get(points.size() - 1) : corners.get(corners.size() - 1);
            Vector3dc after = i + 1 < points.size() ? points.get(i + 1) : corners.isEmpty() ? point : corners.get(0);
            boolean end = !closed && (i == 0 || i + 1 == points.size());
            if (end || Figures.nearestOnSegment(before, after, point).distance(point) > 3e-4 * before.distance(after)) {
                corners.add(point);
            }
        }
        return corners;
    }

    private List<Vector3dc> grownFrom(int seed) {
        int first = seed;
        int end = seed + LEAST_PART_POINTS;
        if (!isArc(first, end)) {
            return List.of();
        }
        while (isArc(first, end + 1)) {
            end++;
        }
        while (isArc(first - 1, end)) {
            first--;
        }
        List<Vector3dc> points = range(first, end);
        CircleFit circle = CircleFit.of(points).orElseThrow();
        boolean clear = leavesAbruptly(circle, first - 2)
                && leavesAbruptly(circle, end + 1)
                && Figures.length(points) > LEAST_PART_SWEEP * circle.radius();
        return clear ? points : List.of();
    }

    // An ellipse or a spline drifts off the circle, where a true arc ends.
    private boolean leavesAbruptly(CircleFit circle, int index) {
        return (!closed && (index < 0 || index >= corners.size())) || circle.error(at(index)) > 20 * PART_TOLERANCE;
    }

    private boolean isArc(int first, int end) {
        return end - first <= Math.min(corners.size(), MOST_PART_POINTS)
                && (closed || (first >= 0 && end <= corners.size()))
                && fit(range(first, end), PART_TOLERANCE).isPresent();
    }

    private static Optional<CircleFit> fit(List<Vector3dc> points, double tolerance) {
        double[] chords = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .sorted()
                .toArray();
        double longest = chords[chords.length - 1];
        // A straight side between two fillets also has its ends on a circle, but is far longer than their pieces.
        return CircleFit.of(points)
                .filter(circle -> circle.fits(points, tolerance) && longest <= LONGEST_CHORD * circle.radius())
                .filter(circle -> longest <= 4 * chords[chords.length / 2]);
    }

    private List<Vector3dc> range(int first, int end) {
        return IntStream.range(first, end).mapToObj(this::at).toList();
    }

    private Vector3dc at(int index) {
        return corners.get(Math.floorMod(index, corners.size()));
    }
}
