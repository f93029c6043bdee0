package dev.burin.printing.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;

/** Follows contours from end to end, round the loops that they make. */
final class ContourJoiner {
    private record Cell(long column, long row) {}

    private final List<Contour> contours;
    private final double gap;
    private final boolean[] used;
    // End 2 * c starts contour c.
    private final Map<Cell, List<Integer>> ends = new HashMap<>();

    private ContourJoiner(List<Contour> contours, double gap) {
        this.contours = contours;
        this.gap = gap;
        used = new boolean[contours.size()];
        for (int end = 0; end < 2 * contours.size(); end++) {
            ends.computeIfAbsent(cellOf(pointOf(end), 0, 0), cell -> new ArrayList<>())
                    .add(end);
        }
    }

    static List<Contour> loops(List<Contour> contours, double gap) {
        var joiner = new ContourJoiner(contours, gap);
        List<Contour> loops = new ArrayList<>();
        for (int first = 0; first < contours.size(); first++) {
            List<Contour> parts = new ArrayList<>();
            for (int end = 2 * first; end >= 0 && !joiner.used[end / 2]; end = joiner.nearestTo(end ^ 1)) {
                joiner.used[end / 2] = true;
                parts.add(
                        end % 2 == 0
                                ? contours.get(end / 2)
                                : contours.get(end / 2).reversed());
                if (joiner.pointOf(end ^ 1).distance(joiner.pointOf(2 * first)) <= gap) {
                    loops.add(Contour.joined(parts));
                    break;
                }
            }
        }
        return loops;
    }

    private int nearestTo(int end) {
        Vector2d point = pointOf(end);
        int nearest = -1;
        double least = gap;
        for (int cell = 0; cell < 9; cell++) {
            for (int other : ends.getOrDefault(cellOf(point, cell % 3 - 1, cell / 3 - 1), List.of())) {
                if (!used[other / 2] && pointOf(other).distance(point) <= least) {
                    least = pointOf(other).distance(point);
                    nearest = other;
                }
            }
        }
        return nearest;
    }

    private Vector2d pointOf(int end) {
        Contour contour = contours.get(end / 2);
        int point = end % 2 * contour.segmentCount();
        return new Vector2d(contour.x(point), contour.y(point));
    }

    private Cell cellOf(Vector2d point, int right, int down) {
        return new Cell(Math.round(point.x / gap) + right, Math.round(point.y / gap) + down);
    }
}
