package dev.burin.measure;

import dev.burin.measure.internal.Figures;
import java.util.List;
import org.joml.Vector3dc;

/** The conventions by which one kind of measurement is drawn. Its label's place settles the rest of the layout. */
interface Drafting {
    /** A dimension shorter than this, in points, has its arrows outside. */
    double MIN_ROOM = 2.5 * Sketch.ARROW_LENGTH;

    /** Returns the conventions for a measurement, given where the label goes if it is a line. */
    static Drafting of(Measurement measurement, MeasurementFormat.LabelPlace lineLabel) {
        List<Vector3dc> points = measurement.points();
        return switch (measurement.type()) {
            case POINT_TO_POINT, DISTANCE ->
                Figures.coincide(points.get(0), points.get(1))
                        ? LeaderDrafting.point(points.get(0))
                        : new LinearDrafting(
                                points.get(0), points.get(1), measurement.type() == MeasurementType.DISTANCE);
            case LINE -> LeaderDrafting.path(points, lineLabel);
            case ANGLE -> new AngularDrafting(points);
            case AREA -> LeaderDrafting.area(points);
            case RADIUS -> new RadialDrafting(points, false);
            case DIAMETER -> new RadialDrafting(points, true);
            case COORDINATES -> LeaderDrafting.point(points.get(0));
        };
    }

    /** Chooses a place for a label that is clear of the arrows. */
    Vector3dc place(String text, Sight sight);

    /** Returns the normal of the plane that a label is best dragged in. It is zero if there is none. */
    Vector3dc normal(Vector3dc label);

    void draw(Sketch sketch, Vector3dc label, String text, Sight sight);
}
