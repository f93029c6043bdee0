package dev.burin.operator;

import dev.burin.measure.MeasurementException;
import dev.burin.measure.internal.Figures;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a click at one place would do. Hints and the preview show it, and the click carries it out.
 *
 * @param draft the points after the click
 * @param at the point that it picks, or null in empty space
 * @param finishes whether the draft is then a finished measurement
 */
record Proposal(
        PointDraft draft,
        @Nullable Vector3dc at,
        boolean snapped,
        boolean finishes,
        @Nullable MeasurementException refusal) {
    // How near, in logical pixels, a click picks an earlier point again.
    private static final double SAME_POINT = 4;

    static Proposal of(PointDraft draft, PointPicker picker, Optional<PointPicker.Pick> pick) {
        Optional<Vector3dc> closing = draft.closingPoint()
                .filter(point -> picker.distanceTo(point) <= SAME_POINT
                        || pick.filter(found -> Figures.coincide(found.point(), point))
                                .isPresent());
        List<Vector3dc> circle = draft.takesCircle() ? picker.circle() : List.of();
        if (!circle.isEmpty()) {
            Vector3dc nearest = Collections.min(circle, Comparator.comparingDouble(picker::distanceTo));
            return finishing(new PointDraft(draft.type(), circle), nearest);
        }
        if (closing.isPresent()) {
            return finishing(draft, closing.get());
        }
        if (pick.isEmpty()) {
            return new Proposal(draft, null, false, false, null);
        }
        try {
            PointDraft longer = draft.plus(pick.get().point());
            return new Proposal(longer, pick.get().point(), pick.get().snapped(), longer.isFull(), null);
        } catch (MeasurementException refused) {
            return new Proposal(draft, pick.get().point(), false, false, refused);
        }
    }

    /** Returns the proposal to finish with the points so far. */
    static Proposal finishing(PointDraft draft, Vector3dc at) {
        try {
            draft.measure();
            return new Proposal(draft, at, true, true, null);
        } catch (MeasurementException refused) {
            return new Proposal(draft, at, false, false, refused);
        }
    }
}
