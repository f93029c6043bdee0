package dev.burin.io.internal.step.mesh;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.triangulation.Predicates;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A plane triangulation that is kept Delaunay, by Lawson's flips, as points are added. Its boundary never changes.
 * Sides are numbered as in {@link HalfEdges}. Not thread-safe.
 */
final class DelaunayMesh {
    // Points on one circle, as those of a grid are, must not flip back and forth by rounding.
    private static final double IN_CIRCLE_MARGIN = 1e-9;

    double[] xy;
    int[] corners;
    int[] opposite;
    int pointCount;
    int sideCount;

    private final IntList unchecked = new IntList();
    private IntConsumer onChange = triangle -> {};

    /** Takes over anticlockwise triangles, and the side opposite each side or a negative number. */
    DelaunayMesh(double[] xy, int[] corners, int[] opposite) {
        this.xy = xy;
        this.corners = corners;
        this.opposite = opposite;
        pointCount = xy.length / 2;
        sideCount = corners.length;
        for (int side = 0; side < sideCount; side++) {
            if (opposite[side] > side) {
                unchecked.add(side);
            }
        }
        restore();
    }

    /** Tells a listener of each triangle that is made or changed from now on. */
    void onChange(IntConsumer listener) {
        onChange = listener;
    }

    int end(int side) {
        return corners[HalfEdges.next(side)];
    }

    int apex(int side) {
        return corners[HalfEdges.previous(side)];
    }

    int addPoint(double x, double y) {
        if (2 * pointCount == xy.length) {
            xy = Arrays.copyOf(xy, 4 * pointCount + 16);
        }
        xy[2 * pointCount] = x;
        xy[2 * pointCount + 1] = y;
        return pointCount++;
    }

    void splitTriangle(int triangle, int point) {
        int first = 3 * triangle;
        int a = corners[first];
        int b = corners[first + 1];
        int c = corners[first + 2];
        int acrossB = opposite[first + 1];
        int acrossC = opposite[first + 2];
        int second = grow();
        int third = grow();
        set(first, a, b, point, opposite[first]);
        set(second, b, c, point, acrossB);
        set(third, c, a, point, acrossC);
        link(first + 1, second + 2);
        link(second + 1, third + 2);
        link(third + 1, first + 2);
        restore();
    }

    /** Puts a point on a side that is not on the boundary. */
    void splitSide(int side, int point) {
        int other = opposite[side];
        int[] ring = {HalfEdges.next(side), HalfEdges.previous(side), HalfEdges.next(other), HalfEdges.previous(other)};
        int[] starts = {corners[ring[0]], corners[ring[1]], corners[ring[2]], corners[ring[3]]};
        int[] across = {opposite[ring[0]], opposite[ring[1]], opposite[ring[2]], opposite[ring[3]]};
        int[] firsts = {side - side % 3, grow(), other - other % 3, grow()};
        for (int i = 0; i < 4; i++) {
            set(firsts[i], starts[i], starts[(i + 1) % 4], point, across[i]);
        }
        for (int i = 0; i < 4; i++) {
            link(firsts[i] + 1, firsts[(i + 1) % 4] + 2);
        }
        restore();
    }

    /** Tells whether a side lies between two triangles that make a convex quadrilateral. */
    boolean canFlip(int side) {
        int other = opposite[side];
        return other >= 0
                && Predicates.turn(xy, apex(side), corners[side], apex(other)) > 0
                && Predicates.turn(xy, apex(other), corners[other], apex(side)) > 0;
    }

    /** Exchanges a side for the other diagonal, Delaunay or not. */
    void flip(int side) {
        exchange(side);
        unchecked.clear();
    }

    private void exchange(int side) {
        int other = opposite[side];
        int a = corners[side];
        int b = corners[other];
        int c = apex(side);
        int d = apex(other);
        int acrossBc = opposite[HalfEdges.next(side)];
        int acrossCa = opposite[HalfEdges.previous(side)];
        int acrossAd = opposite[HalfEdges.next(other)];
        int acrossDb = opposite[HalfEdges.previous(other)];
        int first = side - side % 3;
        int second = other - other % 3;
        set(first, c, a, d, acrossCa);
        set(second, d, b, c, acrossDb);
        link(first + 1, acrossAd);
        link(second + 1, acrossBc);
        link(first + 2, second + 2);
        unchecked.add(first + 1);
        unchecked.add(second + 1);
    }

    private void restore() {
        while (!unchecked.isEmpty()) {
            int side = unchecked.removeLast();
            if (opposite[side] >= 0 && isInCircle(side, apex(opposite[side])) && canFlip(side)) {
                exchange(side);
            }
        }
    }

    private boolean isInCircle(int side, int point) {
        double ax = xy[2 * corners[side]] - xy[2 * point];
        double ay = xy[2 * corners[side] + 1] - xy[2 * point + 1];
        double bx = xy[2 * end(side)] - xy[2 * point];
        double by = xy[2 * end(side) + 1] - xy[2 * point + 1];
        double cx = xy[2 * apex(side)] - xy[2 * point];
        double cy = xy[2 * apex(side) + 1] - xy[2 * point + 1];
        double a = ax * ax + ay * ay;
        double b = bx * bx + by * by;
        double c = cx * cx + cy * cy;
        double determinant = a * (bx * cy - cx * by) + b * (cx * ay - ax * cy) + c * (ax * by - bx * ay);
        double size = a * (Math.abs(bx * cy) + Math.abs(cx * by))
                + b * (Math.abs(cx * ay) + Math.abs(ax * cy))
                + c * (Math.abs(ax * by) + Math.abs(bx * ay));
        return determinant > IN_CIRCLE_MARGIN * size;
    }

    /** Writes a triangle whose first side faces what is already there, and is yet to be checked. */
    private void set(int first, int a, int b, int c, int across) {
        corners[first] = a;
        corners[first + 1] = b;
        corners[first + 2] = c;
        link(first, across);
        unchecked.add(first);
        onChange.accept(first / 3);
    }

    private void link(int side, int other) {
        opposite[side] = other;
        if (other >= 0) {
            opposite[other] = side;
        }
    }

    private int grow() {
        if (sideCount + 3 > corners.length) {
            corners = Arrays.copyOf(corners, 2 * sideCount + 12);
            opposite = Arrays.copyOf(opposite, corners.length);
        }
        sideCount += 3;
        return sideCount - 3;
    }
}
