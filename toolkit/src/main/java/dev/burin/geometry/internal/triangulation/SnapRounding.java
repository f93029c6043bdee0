package dev.burin.geometry.internal.triangulation;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * Makes sides meet only at points, by Hobby's snap rounding. Every point and every crossing moves to the middle of its
 * cell in a fine grid, and each side then goes by way of all such cells that it passes through.
 */
final class SnapRounding {
    // The width of a cell, relative to the size of the loops: far below the rounding of a float.
    private static final double CELL = 0x1p-32;
    // The cells are off centre, so that no side with a round slope runs exactly through their corners.
    private static final double SHIFT_X = 0.0141421356;
    private static final double SHIFT_Y = 0.0173205081;

    private final Overlay given;
    private final TaskContext context;
    private final double cell;
    // The given points, in cells.
    private final double[] xy;
    private final Overlay rounded = new Overlay();
    private final IntList nearestEnds = new IntList();

    /** Each step of coarseness doubles the width of the cells. */
    SnapRounding(Overlay given, int coarseness, TaskContext context) {
        this.given = given;
        this.context = context;
        xy = given.xy.toArray();
        double size = 0;
        for (int i = 0; i < xy.length; i++) {
            // Cells stay well above the rounding of a double, however far out the loops are.
            size = Math.max(size, Math.abs(xy[i] - xy[i % 2]) + 0x1p-12 * Math.abs(xy[i]));
        }
        cell = Math.scalb(CELL, Math.getExponent(size) + coarseness);
        Arrays.setAll(xy, i -> Math.rint(xy[i] / cell));
        rounded.xy.addAll(xy);
    }

    /** Returns the rounded loops, measured in cells. */
    Overlay uncrossed() {
        addCrossings();
        double[] points = rounded.xy.toArray();
        Bvh index = Bvh.over(points.length / 2, (point, boxes, box) -> addToBox(points, point, boxes, box), 4);
        for (int side = 0; side < given.sideCount(); side++) {
            int from = given.ends.get(2 * side);
            int to = given.ends.get(2 * side + 1);
            double dx = Math.signum(xy[2 * to] - xy[2 * from]);
            double dy = Math.signum(xy[2 * to + 1] - xy[2 * from + 1]);
            Set<Integer> route = new TreeSet<>(
                    Comparator.comparingDouble(point -> dx * points[2 * point] + dy * points[2 * point + 1] + 0.0));
            route.add(to);
            forEachNear(index, from, to, point -> {
                if (meets(from, to, points[2 * point] - SHIFT_X, points[2 * point + 1] - SHIFT_Y, 0.5, 0.5)) {
                    route.add(point);
                }
            });
            int last = from;
            for (int point : route) {
                rounded.addSide(last, point, given.covering.get(side));
                last = point;
            }
        }
        return rounded;
    }

    /** Takes triangles over the rounded loops back from cells to the given units. */
    Triangulation restore(Triangulation inCells) {
        double[] points = Arrays.stream(inCells.xy).map(value -> value * cell).toArray();
        return new Triangulation(points, inCells.corners, inCells.boundary, nearestEnds.toArray());
    }

    private void addCrossings() {
        IntList ends = given.ends;
        Bvh.Extents extents = (side, boxes, box) -> {
            addToBox(xy, ends.get(2 * side), boxes, box);
            addToBox(xy, ends.get(2 * side + 1), boxes, box);
        };
        Bvh index = Bvh.over(given.sideCount(), extents, 4);
        for (int side = 0; side < given.sideCount(); side++) {
            int one = side;
            int a = ends.get(2 * side);
            int b = ends.get(2 * side + 1);
            forEachNear(index, a, b, other -> {
                if (other > one && Predicates.cross(xy, a, b, ends.get(2 * other), ends.get(2 * other + 1))) {
                    addCrossing(a, b, ends.get(2 * other), ends.get(2 * other + 1));
                }
            });
        }
    }

    private void addCrossing(int a, int b, int c, int d) {
        double before = Predicates.preciseTurn(xy, c, d, a);
        double along = before / (before - Predicates.preciseTurn(xy, c, d, b));
        double x = xy[2 * a] + Math.rint(along * (xy[2 * b] - xy[2 * a]) + SHIFT_X);
        double y = xy[2 * a + 1] + Math.rint(along * (xy[2 * b + 1] - xy[2 * a + 1]) + SHIFT_Y);
        rounded.xy.add(x);
        rounded.xy.add(y);
        nearestEnds.add(Collections.min(
                List.of(a, b, c, d),
                Comparator.comparingDouble(end -> Vector2d.distanceSquared(x, y, xy[2 * end], xy[2 * end + 1]))));
    }

    private void forEachNear(Bvh index, int from, int to, IntConsumer visitor) {
        context.checkCancelled();
        float[] boxes = index.boxes();
        IntPredicate near = node -> {
            double halfX = ((double) boxes[6 * node + 3] - boxes[6 * node]) / 2;
            double halfY = ((double) boxes[6 * node + 4] - boxes[6 * node + 1]) / 2;
            double x = xy[0] + boxes[6 * node] + halfX;
            double y = xy[1] + boxes[6 * node + 1] + halfY;
            return meets(from, to, x, y, halfX + 1, halfY + 1);
        };
        index.traverse(near, visitor);
    }

    /** Tells whether a side passes through a box, given by its middle and its half sizes. */
    private boolean meets(int from, int to, double x, double y, double halfX, double halfY) {
        double dx = xy[2 * to] - xy[2 * from];
        double dy = xy[2 * to + 1] - xy[2 * from + 1];
        double u = x - xy[2 * from];
        double v = y - xy[2 * from + 1];
        return Math.abs(u - dx / 2) <= halfX + Math.abs(dx) / 2
                && Math.abs(v - dy / 2) <= halfY + Math.abs(dy) / 2
                && Math.abs(dx * v - dy * u) <= halfX * Math.abs(dy) + halfY * Math.abs(dx);
    }

    // Boxes are floats, so they are taken from the first point.
    private void addToBox(double[] points, int point, float[] boxes, int box) {
        var place = new Vector3d(points[2 * point] - xy[0], points[2 * point + 1] - xy[1], 0);
        Boxes.addRoundedOutwards(boxes, box, place, place);
    }
}
