package dev.burin.measure;

/** What a measurement measures. More may come. */
public enum MeasurementType {
    /** The straight distance between two points. */
    POINT_TO_POINT(2, 2),
    /** The length of a path through two or more points. */
    LINE(2, Integer.MAX_VALUE),
    /** The angle in degrees at the second of three points. */
    ANGLE(3, 3),
    /** The area within three or more points in one plane. */
    AREA(3, Integer.MAX_VALUE),
    /** The least distance between two objects. Its points are the nearest on each, and may be the same. */
    DISTANCE(2, 2),
    /** The radius of the circle through three or more points. */
    RADIUS(3, Integer.MAX_VALUE),
    /** The diameter of the circle through three or more points. */
    DIAMETER(3, Integer.MAX_VALUE),
    /** Where one point is. Its value is the distance from the origin. */
    COORDINATES(1, 1);

    final int minPoints;
    final int maxPoints;

    MeasurementType(int minPoints, int maxPoints) {
        this.minPoints = minPoints;
        this.maxPoints = maxPoints;
    }
}
