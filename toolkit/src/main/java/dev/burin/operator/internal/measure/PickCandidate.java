package dev.burin.operator.internal.measure;

import dev.burin.geometry.internal.points.PointGeometry;
import dev.burin.measure.Measurement;
import dev.burin.measure.MeasurementException;
import dev.burin.operator.internal.pick.PointPicker;
import java.util.Optional;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a click at one place would do. Hints and the preview show it, and the click carries it out.
 *
 * @param picked the points after the click
 * @param at where the view shows the point that it picks, or null in empty space
 * @param result the measurement, if the click finishes one
 */
public record PickCandidate(
        PickedPoints picked,
        @Nullable Vector3dc at,
        boolean snapped,
        @Nullable Measurement result,
        @Nullable MeasurementException refusal) {
    // How near, in logical pixels, a click picks an earlier point again.
    private static final double SAME_POINT = 4;

    public static PickCandidate of(PickedPoints picked, PointPicker picker, Optional<PointPicker.Snap> snap) {
        Optional<Vector3dc> closing = picked.closingPoint()
                .flatMap(picker::shown)
                .filter(point -> picker.distanceTo(point) <= SAME_POINT
                        || snap.filter(found -> PointGeometry.coincide(found.shown(), point))
                                .isPresent());
        Optional<PointPicker.Round> circle = picked.takesCircle() ? picker.circle(picked.type()) : Optional.empty();
        if (circle.isPresent()) {
            return new PickCandidate(
                    picked, circle.get().shown(), true, circle.get().measurement(), null);
        }
        if (closing.isPresent()) {
            return finishing(picked, closing.get());
        }
        if (snap.isEmpty()) {
            return new PickCandidate(picked, null, false, null, null);
        }
        try {
            PickedPoints longer = picked.plus(snap.get().anchor());
            return new PickCandidate(
                    longer, snap.get().shown(), snap.get().snapped(), longer.isFull() ? longer.measure() : null, null);
        } catch (MeasurementException refused) {
            return new PickCandidate(picked, snap.get().shown(), false, null, refused);
        }
    }

    /** Returns the candidate to finish with the points so far. */
    public static PickCandidate finishing(PickedPoints picked, Vector3dc at) {
        try {
            return new PickCandidate(picked, at, true, picked.measure(), null);
        } catch (MeasurementException refused) {
            return new PickCandidate(picked, at, false, null, refused);
        }
    }
}
