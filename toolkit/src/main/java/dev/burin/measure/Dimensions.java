package dev.burin.measure;

import dev.burin.annotation.internal.dimension.AngularDimension;
import dev.burin.annotation.internal.dimension.Dimension;
import dev.burin.annotation.internal.dimension.LeaderDimension;
import dev.burin.annotation.internal.dimension.LinearDimension;
import dev.burin.annotation.internal.dimension.RadialDimension;
import dev.burin.geometry.internal.points.PointGeometry;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** Chooses the dimension that shows a measurement. */
final class Dimensions {
    private Dimensions() {}

    /** Returns a measurement's points, and after them any witness. */
    static List<Vector3dc> pointsOf(Measurement measurement) {
        Finding finding = measurement.finding;
        return Stream.concat(
                        measurement.points().stream(), finding == null ? Stream.empty() : finding.witness().stream())
                .toList();
    }

    /** Returns the dimension through some points, which an exploded view may have pulled out of shape. */
    static Dimension dimension(
            Measurement measurement, List<Vector3dc> points, MeasurementFormat.LabelPlace lineLabel) {
        Finding finding = measurement.finding;
        boolean picked = finding == null;
        Vector3dc first = points.get(0);
        boolean spread = PointGeometry.normal(points).isPresent();
        return switch (measurement.type()) {
            case POINT_TO_POINT, DISTANCE ->
                PointGeometry.coincide(first, points.get(1))
                        ? LeaderDimension.point(first)
                        : new LinearDimension(first, points.get(1), measurement.type() == MeasurementType.DISTANCE);
            case LINE ->
                LeaderDimension.path(
                        points, along(points, picked ? lineLabel : MeasurementFormat.LabelPlace.MIDDLE), picked);
            case ANGLE -> spread ? new AngularDimension(points, picked) : LeaderDimension.point(first);
            case AREA -> spread ? LeaderDimension.area(points) : LeaderDimension.point(first);
            case RADIUS, DIAMETER -> spread ? radial(measurement, points) : LeaderDimension.point(first);
            case COORDINATES -> LeaderDimension.point(first);
        };
    }

    private static Vector3dc along(List<Vector3dc> path, MeasurementFormat.LabelPlace place) {
        return switch (place) {
            case FIRST -> path.get(0);
            case MIDDLE -> PointGeometry.along(path, 0.5);
            case LAST -> path.get(path.size() - 1);
        };
    }

    private static Dimension radial(Measurement measurement, List<Vector3dc> points) {
        RadialDimension.Form form = measurement.finding != null && measurement.finding.quantity() == Quantity.HOLE
                ? RadialDimension.Form.LEADER
                : measurement.type() == MeasurementType.RADIUS
                        ? RadialDimension.Form.RADIUS
                        : RadialDimension.Form.DIAMETER;
        return new RadialDimension(points, form, PointGeometry.circle(points).orElseThrow());
    }
}
