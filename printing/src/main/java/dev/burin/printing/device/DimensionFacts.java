package dev.burin.printing.device;

import java.awt.geom.Point2D;
import java.util.List;

/**
 * What a dimension measures on the page and what it says, for formats in which a dimension is a thing that can be
 * edited.
 *
 * @param points those that its kind's factory takes, in that order
 * @param direction along which it measures, in radians from X towards Y
 */
public record DimensionFacts(Kind kind, List<Point2D> points, double direction, Label label) {
    /** How it measures. */
    public enum Kind {
        LINEAR,
        ORDINATE,
        RADIUS,
        DIAMETER,
        ANGLE
    }

    /**
     * A dimension's text.
     *
     * @param number the value as it is printed
     * @param value the true size in the sheet's unit, or degrees
     * @param textSize the font's size in points
     * @param arrowSize an arrowhead's length in points
     */
    public record Label(
            String before,
            String number,
            String after,
            double value,
            Point2D middle,
            double textSize,
            double arrowSize) {}

    /** The facts but for the label. */
    public record Measured(Kind kind, List<Point2D> points, double direction) {
        public DimensionFacts labelled(Label label) {
            return new DimensionFacts(kind, points, direction, label);
        }
    }

    /** Measures between two points in a direction, with the dimension line through a third. */
    public static Measured linear(Point2D first, Point2D second, Point2D onLine, double direction) {
        return new Measured(Kind.LINEAR, List.of(first, second, onLine), direction);
    }

    public static Measured ordinate(Point2D origin, Point2D feature, Point2D leaderEnd, boolean measuresX) {
        return new Measured(Kind.ORDINATE, List.of(origin, feature, leaderEnd), measuresX ? 0 : Math.PI / 2);
    }

    public static Measured radius(Point2D centre, Point2D onArc) {
        return new Measured(Kind.RADIUS, List.of(centre, onArc), 0);
    }

    public static Measured diameter(Point2D centre, Point2D onArc) {
        return new Measured(Kind.DIAMETER, List.of(centre, onArc), 0);
    }

    /** Measures the angle between two legs in which a point of the dimension's arc lies. */
    public static Measured angle(Point2D vertex, Point2D onFirstLeg, Point2D onSecondLeg, Point2D onArc) {
        return new Measured(Kind.ANGLE, List.of(vertex, onFirstLeg, onSecondLeg, onArc), 0);
    }

    public DimensionFacts movedBy(double dx, double dy) {
        var moved = new Label(
                label.before,
                label.number,
                label.after,
                label.value,
                moved(label.middle, dx, dy),
                label.textSize,
                label.arrowSize);
        return new DimensionFacts(
                kind, points.stream().map(point -> moved(point, dx, dy)).toList(), direction, moved);
    }

    private static Point2D moved(Point2D point, double dx, double dy) {
        return new Point2D.Double(point.getX() + dx, point.getY() + dy);
    }
}
