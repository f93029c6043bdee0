package dev.burin.geometry.internal.triangulation;

import static dev.burin.geometry.internal.triangulation.MonotoneSweep.turn;

import earcut4j.Earcut;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;

/** Splits a roughly flat polygon, concave or with holes, into triangles wound like its outline. */
public final class Triangulator {
    // How far storing the points as floats may move one from a side, relative to the largest coordinate.
    private static final double ROUNDING = 4 * 0x1p-24;
    // Mending tries every point against every side.
    private static final int MAX_POINTS_TO_MEND = 4_000;

    private Triangulator() {}

    /**
     * Returns three point numbers for each triangle; none if the outline has no area.
     *
     * @param xyz the outline's points and then each hole's
     * @param holeStarts the number of each hole's first point
     */
    public static int[] triangulate(double[] xyz, int[] holeStarts) {
        int count = xyz.length / 3;
        Vector3d normal = areaVector(xyz, holeStarts.length == 0 ? count : holeStarts[0]);
        if (normal.lengthSquared() == 0) {
            return new int[0];
        }
        int dropped = normal.maxComponent();
        double mirror = Math.signum(normal.get(dropped));
        var flat = new double[2 * count];
        for (int i = 0; i < count; i++) {
            flat[2 * i] = xyz[3 * i + (dropped + 1) % 3] - xyz[(dropped + 1) % 3];
            flat[2 * i + 1] = mirror * (xyz[3 * i + (dropped + 2) % 3] - xyz[(dropped + 2) % 3]);
        }
        if (holeStarts.length == 0 && isStrictlyConvex(flat)) {
            return fan(count);
        }
        int[] loopEnds = Arrays.copyOf(holeStarts, holeStarts.length + 1);
        loopEnds[holeStarts.length] = count;
        // The sweep comes first because earcut4j fills in holes that lie level with one another.
        int[] swept = MonotoneSweep.triangulate(flat, loopEnds);
        if (coversExactly(swept, flat, loopEnds)) {
            return swept;
        }
        if (count <= MAX_POINTS_TO_MEND) {
            var mended = new TouchingLoops(
                    flat,
                    loopEnds,
                    ROUNDING * Arrays.stream(xyz).map(Math::abs).max().orElse(0));
            swept = MonotoneSweep.triangulate(mended.xy, mended.loopEnds);
            if (coversExactly(swept, mended.xy, mended.loopEnds)) {
                return Arrays.stream(swept).map(point -> mended.points[point]).toArray();
            }
        }
        return clipEars(flat, holeStarts);
    }

    private static boolean coversExactly(int[] corners, double[] flat, int[] loopEnds) {
        double outline = 0;
        double uncovered = 0;
        int start = 0;
        for (int end : loopEnds) {
            double area = 0;
            for (int point = start + 2; point < end; point++) {
                area += turn(flat, start, point - 1, point);
            }
            outline = start == 0 ? area : outline;
            uncovered += start == 0 ? area : -Math.abs(area);
            start = end;
        }
        for (int i = 0; i < corners.length; i += 3) {
            uncovered -= Math.abs(turn(flat, corners[i], corners[i + 1], corners[i + 2]));
        }
        return Math.abs(uncovered) <= 1e-9 * outline;
    }

    /** Makes the best of loops that cross. */
    private static int[] clipEars(double[] flat, int[] holeStarts) {
        List<Integer> found = Earcut.earcut(flat, holeStarts.length == 0 ? null : holeStarts, 2);
        int[] corners = found.stream().mapToInt(Integer::intValue).toArray();
        for (int i = 0; i < corners.length; i += 3) {
            if (turn(flat, corners[i], corners[i + 1], corners[i + 2]) < 0) {
                int second = corners[i + 1];
                corners[i + 1] = corners[i + 2];
                corners[i + 2] = second;
            }
        }
        return corners;
    }

    /** Returns the normal of the first {@code count} points, with twice their area as its length. */
    public static Vector3d areaVector(double[] xyz, int count) {
        var sum = new Vector3d();
        var one = new Vector3d();
        var other = new Vector3d();
        for (int at = 3; at + 3 < 3 * count; at += 3) {
            one.set(xyz[at] - xyz[0], xyz[at + 1] - xyz[1], xyz[at + 2] - xyz[2]);
            other.set(xyz[at + 3] - xyz[0], xyz[at + 4] - xyz[1], xyz[at + 5] - xyz[2]);
            sum.add(one.cross(other));
        }
        return sum;
    }

    private static boolean isStrictlyConvex(double[] flat) {
        int count = flat.length / 2;
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            // The second test rules out a star, which also turns the same way at every point.
            if (turn(flat, i, next, (i + 2) % count) <= 0 || (i > 0 && next > 0 && turn(flat, 0, i, next) <= 0)) {
                return false;
            }
        }
        return true;
    }

    private static int[] fan(int count) {
        var corners = new int[3 * (count - 2)];
        for (int i = 0; i < count - 2; i++) {
            corners[3 * i + 1] = i + 1;
            corners[3 * i + 2] = i + 2;
        }
        return corners;
    }
}
