package dev.burin.measure.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the circle or arc that a tessellated edge follows at one place, as at the end of a slot. */
public final class ArcFinder {
    // An octagon may stand for a circle; a hexagon is a nut. This is the chord of 46 degrees.
    private static final double MAX_CHORD = 0.782;
    // Part of an edge must fit far better than a whole one, since any short stretch of a curve nearly fits a circle.
    private static final double PART_TOLERANCE = 2e-4;
    private static final int MIN_PART_POINTS = 5;
    private static final double MIN_PART_SWEEP = Math.toRadians(25);
    private static final int MAX_PART_POINTS = 400;

    private static final int MAX_STEP = 32;

    private final List<Vector3dc> corners;
    private final boolean closed;

    private ArcFinder(List<Vector3dc> edge) {
        closed = edge.size() > 2 && PointGeometry.coincide(edge.get(0), edge.get(edge.size() - 1));
        corners = cornersOf(closed ? edge.subList(1, edge.size()) : edge, closed);
    }

    /** Returns the points of the arc that an edge follows near a point, or none. A closed edge repeats a point. */
    public static List<Vector3dc> around(List<Vector3dc> edge, Vector3dc near) {
        var run = new ArcFinder(edge);
        if (run.isWholeArc()) {
            return run.corners;
        }
        int side = IntStream.range(0, run.sideCount())
                .boxed()
                .min(Comparator.comparingDouble(i -> PointGeometry.nearestOnSegment(run.at(i), run.at(i + 1), near)
                        .distance(near)))
                .orElse(0);
        return IntStream.rangeClosed(side + 2 - MIN_PART_POINTS, side)
                .mapToObj(run::grownFrom)
                .filter(points -> !points.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the centre of each arc along an edge, and the midpoint of each straight piece that is in none. */
    public static List<Vector3dc> middles(List<Vector3dc> edge) {
        var run = new ArcFinder(edge);
        if (run.isWholeArc()) {
            return List.of(CircleFit.of(run.corners).orElseThrow().center());
        }
        List<Vector3dc> middles = new ArrayList<>();
        Set<Vector3dc> startingArcSides = new HashSet<>();
        for (int side = 0; side < run.sideCount(); side++) {
            List<Vector3dc> arc = startingArcSides.contains(run.at(side)) ? List.of() : run.grownFrom(side);
            if (!arc.isEmpty()) {
                middles.add(CircleFit.of(arc).orElseThrow().center());
                startingArcSides.addAll(arc.subList(0, arc.size() - 1));
            }
        }
        IntStream.range(0, run.sideCount())
                .filter(side -> !startingArcSides.contains(run.at(side)))
                .forEach(side -> middles.add(run.at(side).lerp(run.at(side + 1), 0.5, new Vector3d())));
        return middles;
    }

    private boolean isWholeArc() {
        return corners.size() >= 4 && fit(corners, CircleFit.TOLERANCE).isPresent();
    }

    private int sideCount() {
        return corners.size() - (closed ? 0 : 1);
    }

    /** Drops the points that lie on a straight line, such as where a plane has cut a facet's diagonal. */
    private static List<Vector3dc> cornersOf(List<Vector3dc> points, boolean closed) {
        List<Vector3dc> corners = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vector3dc point = points.get(i);
            Vector3dc before = corners.isEmpty() ? points.get(points.size() - 1) : corners.get(corners.size() - 1);
            Vector3dc after = i + 1 < points.size() ? points.get(i + 1) : corners.isEmpty() ? point : corners.get(0);
            boolean end = !closed && (i == 0 || i + 1 == points.size());
            if (end
                    || PointGeometry.nearestOnSegment(before, after, point).distance(point)
                            > 3e-4 * before.distance(after)) {
                corners.add(point);
            }
        }
        return corners;
    }

    private List<Vector3dc> grownFrom(int seed) {
        int first = seed;
        int end = seed + MIN_PART_POINTS;
        if (!isArc(first, end)) {
            return List.of();
        }
        for (int step = MAX_STEP; step > 0; step /= 2) {
            while (isArc(first, end + step)) {
                end += step;
            }
            while (isArc(first - step, end)) {
                first -= step;
            }
        }
        List<Vector3dc> points = range(first, end);
        CircleFit circle = CircleFit.of(points).orElseThrow();
        boolean clear = leavesAbruptly(circle, first - 2)
                && leavesAbruptly(circle, end + 1)
                && PointGeometry.length(points) > MIN_PART_SWEEP * circle.radius();
        return clear ? points : List.of();
    }

    // An ellipse or a spline drifts off the circle, where a true arc ends.
    private boolean leavesAbruptly(CircleFit circle, int index) {
        return (!closed && (index < 0 || index >= corners.size())) || circle.error(at(index)) > 20 * PART_TOLERANCE;
    }

    private boolean isArc(int first, int end) {
        return end - first <= Math.min(corners.size(), MAX_PART_POINTS)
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
                .filter(circle -> circle.fits(points, tolerance) && longest <= MAX_CHORD * circle.radius())
                .filter(circle -> longest <= 4 * chords[chords.length / 2]);
    }

    private List<Vector3dc> range(int first, int end) {
        return IntStream.range(first, end).mapToObj(this::at).toList();
    }

    private Vector3dc at(int index) {
        return corners.get(Math.floorMod(index, corners.size()));
    }
}
