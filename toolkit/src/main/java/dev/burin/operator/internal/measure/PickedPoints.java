package dev.burin.operator.internal.measure;

import dev.burin.annotation.Anchor;
import dev.burin.geometry.internal.points.PointGeometry;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementException;
import dev.burin.measure.MeasurementException.Reason;
import dev.burin.measure.MeasurementType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** The points of an unfinished measurement, and the rules for adding one more. Immutable. */
public record PickedPoints(MeasurementType type, List<Anchor> anchors) {
    public static PickedPoints empty(MeasurementType type) {
        return new PickedPoints(type, List.of());
    }

    /**
     * Returns these points and one more.
     *
     * @throws MeasurementException if no measurement could come of it
     */
    PickedPoints plus(Anchor anchor) {
        List<Vector3dc> points = points();
        Vector3dc point = anchor.position().orElseThrow();
        var longer = new PickedPoints(
                type, Stream.concat(anchors.stream(), Stream.of(anchor)).toList());
        boolean mayRepeat = type == MeasurementType.LINE;
        if (points.stream()
                .skip(mayRepeat ? Math.max(0, points.size() - 1) : 0)
                .anyMatch(old -> PointGeometry.coincide(old, point))) {
            throw new MeasurementException(Reason.COINCIDENT_POINTS);
        }
        if (type == MeasurementType.AREA && !PointGeometry.areInOnePlane(longer.points())) {
            throw new MeasurementException(Reason.OFF_PLANE);
        }
        if (type == MeasurementType.AREA && PointGeometry.crossesItself(longer.points(), false)) {
            throw new MeasurementException(Reason.SELF_CROSSING);
        }
        if (longer.isFull()) {
            longer.measure();
        }
        return longer;
    }

    /** Returns where the points are in the assembled model, less those whose parts have gone. */
    public List<Vector3dc> points() {
        return anchors.stream().flatMap(anchor -> anchor.position().stream()).toList();
    }

    public PickedPoints withoutLast() {
        return new PickedPoints(type, List.copyOf(anchors.subList(0, anchors.size() - 1)));
    }

    /** Tells whether the user says when there are points enough. */
    boolean isOpenEnded() {
        return type == MeasurementType.LINE || type == MeasurementType.AREA;
    }

    /** Tells whether a click on a circular edge would be the whole measurement. */
    boolean takesCircle() {
        return anchors.isEmpty() && (type == MeasurementType.RADIUS || type == MeasurementType.DIAMETER);
    }

    boolean isFull() {
        return switch (type) {
            case COORDINATES -> anchors.size() == 1;
            case POINT_TO_POINT, DISTANCE -> anchors.size() == 2;
            case ANGLE, RADIUS, DIAMETER -> anchors.size() >= 3;
            case LINE, AREA -> false;
        };
    }

    /** Returns the point that finishes the measurement if it is picked again. */
    public Optional<Anchor> closingPoint() {
        return isOpenEnded() && !anchors.isEmpty()
                ? Optional.of(anchors.get(type == MeasurementType.AREA ? 0 : anchors.size() - 1))
                : Optional.empty();
    }

    public Measurement measure() {
        return Measurement.anchored(
                type,
                anchors.stream().filter(anchor -> anchor.position().isPresent()).toList());
    }

    /** Returns the key of the message that says what to pick next. */
    public String prompt() {
        List<String> steps =
                switch (type) {
                    case POINT_TO_POINT -> List.of("first", "second");
                    case LINE -> List.of("first", "next", "line.end");
                    case ANGLE -> List.of("angle.first", "angle.vertex", "angle.second");
                    case AREA -> List.of("first", "next", "next", "area.end");
                    case DISTANCE -> List.of("object.first", "object.second");
                    case RADIUS, DIAMETER -> List.of("circle", "second", "third");
                    case COORDINATES -> List.of("point");
                };
        return "measure." + steps.get(Math.min(anchors.size(), steps.size() - 1));
    }
}
