package dev.burin.operator.internal.measure;

import dev.burin.measure.MeasurementException;
import dev.burin.measure.internal.PointGeometry;
import dev.burin.operator.internal.pick.PointPicker;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a click at one place would do. Hints and the preview show it, and the click carries it out.
 *
 * @param picked the points after the click
 * @param at the point that it picks, or null in empty space
 * @param finishes whether the points are then a finished measurement
 */
public record PickCandidate(
        PickedPoints picked,
        @Nullable Vector3dc at,
        boolean snapped,
        boolean finishes,
        @Nullable MeasurementException refusal) {
    // How near, in logical pixels, a click picks an earlier point again.
    private static final double SAME_POINT = 4;

    public static PickCandidate of(PickedPoints picked, PointPicker picker, Optional<PointPicker.Pick> pick) {
        Optional<Vector3dc> closing = picked.closingPoint()
                .filter(point -> picker.distanceTo(point) <= SAME_POINT
                        || pick.filter(found -> PointGeometry.coincide(found.point(), point))
                                .isPresent());
        List<Vector3dc> circle = picked.takesCircle() ? picker.circle() : List.of();
        if (!circle.isEmpty()) {
            Vector3dc nearest = Collections.min(circle, Comparator.comparingDouble(picker::distanceTo));
            return finishing(new PickedPoints(picked.type(), circle), nearest);
        }
        if (closing.isPresent()) {
            return finishing(picked, closing.get());
        }
        if (pick.isEmpty()) {
            return new PickCandidate(picked, null, false, false, null);
        }
        try {
            PickedPoints longer = picked.plus(pick.get().point());
            return new PickCandidate(longer, pick.get().point(), pick.get().snapped(), longer.isFull(), null);
        } catch (MeasurementException refused) {
            return new PickCandidate(picked, pick.get().point(), false, false, refused);
        }
    }

    /** Returns the candidate to finish with the points so far. */
    public static PickCandidate finishing(PickedPoints picked, Vector3dc at) {
        try {
            picked.measure();
            return new PickCandidate(picked, at, true, true, null);
        } catch (MeasurementException refused) {
            return new PickCandidate(picked, at, false, false, refused);
        }
    }
}
