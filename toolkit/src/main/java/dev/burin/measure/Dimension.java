package dev.burin.measure;

import dev.burin.measure.internal.PointGeometry;
import java.util.List;
import org.joml.Vector3dc;

/** The conventions by which one kind of measurement is drawn. Its label's place settles the rest of the layout. */
interface Dimension {
    /** A dimension shorter than this, in points, has its arrows outside. */
    double MIN_ROOM = 2.5 * DimensionPainter.ARROW_LENGTH;

    /** Returns the conventions for a measurement, given where the label goes if it is a line. */
    static Dimension of(Measurement measurement, MeasurementFormat.LabelPlace lineLabel) {
        List<Vector3dc> points = measurement.points();
        return switch (measurement.type()) {
            case POINT_TO_POINT, DISTANCE ->
                PointGeometry.coincide(points.get(0), points.get(1))
                        ? LeaderDimension.point(points.get(0))
                        : new LinearDimension(
                                points.get(0), points.get(1), measurement.type() == MeasurementType.DISTANCE);
            case LINE -> LeaderDimension.path(points, lineLabel);
            case ANGLE -> new AngularDimension(points);
            case AREA -> LeaderDimension.area(points);
            case RADIUS -> new RadialDimension(points, false);
            case DIAMETER -> new RadialDimension(points, true);
            case COORDINATES -> LeaderDimension.point(points.get(0));
        };
    }

    /** Chooses a place for a label that is clear of the arrows. */
    Vector3dc place(String text, ViewMetrics metrics);

    /** Returns the normal of the plane that a label is best dragged in. It is zero if there is none. */
    Vector3dc normal(Vector3dc label);

    void draw(DimensionPainter painter, Vector3dc label, String text, ViewMetrics metrics);
}
