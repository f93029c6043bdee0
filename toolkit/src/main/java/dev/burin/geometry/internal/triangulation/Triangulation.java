package dev.burin.geometry.internal.triangulation;

/** A flat region as anticlockwise triangles that meet side to side. Immutable. */
public final class Triangulation {
    /** X and Y of each point. Some may be on no triangle. */
    public final double[] xy;

    /** Three points for each triangle. */
    public final int[] corners;

    /** Two points for each side that has the region on its left only. */
    final int[] boundary;

    /** For each point that was added at a crossing, the nearest end of the two sides. They are the last points. */
    final int[] nearestEnds;

    Triangulation(double[] xy, int[] corners, int[] boundary, int[] nearestEnds) {
        this.xy = xy;
        this.corners = corners;
        this.boundary = boundary;
        this.nearestEnds = nearestEnds;
    }

    public double area() {
        double sum = 0;
        for (int i = 0; i < corners.length; i += 3) {
            sum += Predicates.turn(xy, corners[i], corners[i + 1], corners[i + 2]);
        }
        return sum / 2;
    }
}
