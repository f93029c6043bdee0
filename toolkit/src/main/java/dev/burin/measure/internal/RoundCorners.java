package dev.burin.measure.internal;

import dev.burin.geometry.exact.CircularCurve;
import dev.burin.geometry.internal.points.PointGeometry;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** The corners of an edge that is too rough or short to be recognised, but would pass for an arc if picked by hand. */
public record RoundCorners(List<Vector3dc> points, Vector3dc center) {
    /** How far from a circle its points may be, as a fraction of its radius. It allows for files with few digits. */
    public static final double ROUNDNESS = 2e-3;

    // An octagon may stand for a circle; a hexagon is a nut. This is the chord of 46 degrees.
    private static final double MAX_CHORD = 0.782;
    // A point this near to the line between its neighbours, as a share of their distance, is no corner.
    private static final double STRAIGHT = 3e-4;

    public static Optional<RoundCorners> of(List<Vector3dc> edge) {
        List<Vector3dc> corners = cornersOf(edge);
        return corners.size() < 4 || PointGeometry.normal(corners).isEmpty()
                ? Optional.empty()
                : PointGeometry.circle(corners)
                        .filter(circle -> follows(circle, corners))
                        .map(circle ->
                                new RoundCorners(corners, circle.position().origin()));
    }

    private static boolean follows(CircularCurve circle, List<Vector3dc> corners) {
        return PointGeometry.areOn(circle, corners, ROUNDNESS)
                && IntStream.range(1, corners.size())
                        .allMatch(i -> corners.get(i).distance(corners.get(i - 1)) <= MAX_CHORD * circle.radius());
    }

    private static List<Vector3dc> cornersOf(List<Vector3dc> edge) {
        List<Vector3dc> corners = IntStream.range(0, edge.size())
                .filter(i -> i == 0 || i + 1 == edge.size() || isCorner(edge.get(i - 1), edge.get(i), edge.get(i + 1)))
                .mapToObj(edge::get)
                .toList();
        int last = corners.size() - 1;
        return last > 2 && PointGeometry.coincide(corners.get(0), corners.get(last))
                ? corners.subList(isCorner(corners.get(last - 1), corners.get(0), corners.get(1)) ? 0 : 1, last)
                : corners;
    }

    private static boolean isCorner(Vector3dc before, Vector3dc point, Vector3dc after) {
        return PointGeometry.nearestOnSegment(before, after, point).distance(point) > STRAIGHT * before.distance(after);
    }
}
