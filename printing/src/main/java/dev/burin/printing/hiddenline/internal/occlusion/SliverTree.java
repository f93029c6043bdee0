package dev.burin.printing.hiddenline.internal.occlusion;

import dev.burin.printing.hiddenline.internal.projection.Envelope;
import dev.burin.printing.hiddenline.internal.projection.PagePoints;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the triangles in a cell that no finer grid could tell apart, because they are far longer than it and far
 * thinner. Slivers lie side by side, as in a fan or along a cylinder, so the line of one divides the others into those
 * to its left, those to its right, and those that it crosses. Each of the three is divided again. Immutable.
 */
final class SliverTree {
    private static final int LEAF_TRIANGLES = 8;
    private static final int MAX_DEPTH = 64;
    private static final int TRIES = 3;
    // In pixels, and far more than any rounding.
    private static final double TOLERANCE = 1e-7;

    /** A line on the page, with a unit normal that points to its left. */
    private record Line(double x, double y, double normalX, double normalY) {
        double side(double pointX, double pointY) {
            return (pointX - x) * normalX + (pointY - y) * normalY;
        }
    }

    /** An entry of the grid. Within the cell, its triangle is no further than the breadth from one segment. */
    private record Sliver(long entry, double x0, double y0, double x1, double y1, double breadth) {
        boolean liesOn(int sign, Line line) {
            return sign * line.side(x0, y0) > breadth && sign * line.side(x1, y1) > breadth;
        }

        Line line() {
            double length = Math.hypot(x1 - x0, y1 - y0);
            return new Line(x0, y0, (y0 - y1) / length, (x1 - x0) / length);
        }
    }

    private record Split(Line line, Node left, Node crossed, Node right) {}

    private record Node(
            int start, int end, float nearness, @Nullable Split split) {}

    private final long[] entries;
    private final Node root;

    /** Takes over an array of the grid's entries for one cell. */
    SliverTree(double[] points, int[] occluders, long[] entries, Envelope cell) {
        var slivers = new Sliver[entries.length];
        Arrays.setAll(slivers, i -> sliverOf(entries[i], points, occluders, cell));
        root = build(slivers, 0, slivers.length, 0);
        Arrays.setAll(entries, i -> slivers[i].entry());
        this.entries = entries;
    }

    /**
     * Offers each occluder that may touch a segment in the cell and be nearer than {@code farthest}, until {@code
     * wantsMore} returns false.
     *
     * @param ends X and Y of one end, and then of the other
     */
    void search(double[] ends, double farthest, IntPredicate wantsMore) {
        search(root, ends, farthest, wantsMore);
    }

    private boolean search(Node node, double[] ends, double farthest, IntPredicate wantsMore) {
        Split split = node.split();
        if (node.nearness() <= farthest) {
            return true;
        }
        if (split == null) {
            for (int at = node.start(); at < node.end() && OccluderGrid.nearnessOf(entries[at]) > farthest; at++) {
                if (!wantsMore.test(OccluderGrid.occluderOf(entries[at]))) {
                    return false;
                }
            }
            return true;
        }
        double one = split.line().side(ends[0], ends[1]);
        double other = split.line().side(ends[2], ends[3]);
        return ((one < 0 && other < 0) || search(split.left(), ends, farthest, wantsMore))
                && ((one > 0 && other > 0) || search(split.right(), ends, farthest, wantsMore))
                && search(split.crossed(), ends, farthest, wantsMore);
    }

    private static Node build(Sliver[] slivers, int start, int end, int depth) {
        int count = end - start;
        for (int attempt = 0; attempt < TRIES && count > LEAF_TRIANGLES && depth < MAX_DEPTH; attempt++) {
            Line line = slivers[start + (int) ((0.5 + 0.382 * attempt) % 1 * count)].line();
            int leftEnd = gather(slivers, start, end, line, 1);
            int rightEnd = gather(slivers, leftEnd, end, line, -1);
            // Going deeper must shed something, whichever way a search goes.
            if (Math.min(leftEnd - start, rightEnd - leftEnd) > count / 32) {
                Node left = build(slivers, start, leftEnd, depth + 1);
                Node right = build(slivers, leftEnd, rightEnd, depth + 1);
                Node crossed = build(slivers, rightEnd, end, depth + 1);
                float nearness = Math.max(crossed.nearness(), Math.max(left.nearness(), right.nearness()));
                return new Node(start, end, nearness, new Split(line, left, crossed, right));
            }
        }
        Arrays.sort(slivers, start, end, Comparator.comparingLong(Sliver::entry));
        float nearness = count == 0 ? Float.NEGATIVE_INFINITY : OccluderGrid.nearnessOf(slivers[start].entry());
        return new Node(start, end, nearness, null);
    }

    /** Moves to the front the slivers that lie wholly on one side of a line, and returns where they end. */
    private static int gather(Sliver[] slivers, int start, int end, Line line, int sign) {
        int kept = start;
        for (int at = start; at < end; at++) {
            Sliver sliver = slivers[at];
            if (sliver.liesOn(sign, line)) {
                slivers[at] = slivers[kept];
                slivers[kept++] = sliver;
            }
        }
        return kept;
    }

    /** Returns a triangle's height over its longest side. */
    static double breadthOf(int occluder, double[] points, int[] occluders) {
        return Base.of(occluder, points, occluders).breadth();
    }

    /** The segment is the part of the longest side that comes within the breadth of the cell. */
    private static Sliver sliverOf(long entry, double[] points, int[] occluders, Envelope cell) {
        Base side = Base.of(OccluderGrid.occluderOf(entry), points, occluders);
        Envelope reach = cell.grown(side.breadth() + 2 * TOLERANCE);
        double from = Math.min(1, reach.enters(side.x(), side.y(), side.dx(), side.dy()));
        double to = Math.max(from, reach.leaves(side.x(), side.y(), side.dx(), side.dy()));
        return new Sliver(
                entry,
                side.x() + from * side.dx(),
                side.y() + from * side.dy(),
                side.x() + to * side.dx(),
                side.y() + to * side.dy(),
                side.breadth() + TOLERANCE);
    }

    /** A triangle's longest side, as a start and a step, and its height over that. */
    private record Base(double x, double y, double dx, double dy, double breadth) {
        static Base of(int occluder, double[] points, int[] occluders) {
            int longest = 0;
            double most = 0;
            for (int corner = 0; corner < 3; corner++) {
                int from = PagePoints.STRIDE * occluders[3 * occluder + corner];
                int to = PagePoints.STRIDE * occluders[3 * occluder + (corner + 1) % 3];
                double squared = Point2D.distanceSq(points[from], points[from + 1], points[to], points[to + 1]);
                longest = squared > most ? corner : longest;
                most = Math.max(most, squared);
            }
            int start = PagePoints.STRIDE * occluders[3 * occluder + longest];
            int end = PagePoints.STRIDE * occluders[3 * occluder + (longest + 1) % 3];
            int apex = PagePoints.STRIDE * occluders[3 * occluder + (longest + 2) % 3];
            double x = points[start];
            double y = points[start + 1];
            double dx = points[end] - x;
            double dy = points[end + 1] - y;
            double twiceArea = Math.abs(dx * (points[apex + 1] - y) - dy * (points[apex] - x));
            return new Base(x, y, dx, dy, twiceArea / Math.sqrt(most));
        }
    }
}
