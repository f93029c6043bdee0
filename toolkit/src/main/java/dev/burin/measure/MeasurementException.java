package dev.burin.measure;

import dev.burin.text.internal.Messages;

/** Says why something cannot be measured. Its message is a sentence for the user. */
public final class MeasurementException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What was wrong. More may come. */
    public enum Reason {
        TOO_FEW_POINTS,
        COINCIDENT_POINTS,
        COLLINEAR_POINTS,
        /** An area's points are not in one plane. */
        OFF_PLANE,
        SELF_CROSSING,
        NOT_A_CIRCLE,
        /** A distance's two objects are the same, or one holds the other. */
        SAME_OBJECT,
        /** One of a distance's objects is empty, hidden or cut away. */
        NOTHING_SHOWN,
        /** What was picked is no face, edge or body, as a label is not. */
        NOT_MEASURABLE,
        /** An axis was asked of something that is not round. */
        NO_AXIS,
        /** Two picks are of the same face, edge or axis, or one is a body that holds the other. */
        SAME_PICK,
        /** More than two picks must all be bodies. */
        TOO_MANY_PICKS
    }

    private final Reason reason;

    /** Makes the refusal with the toolkit's own message for the reason. */
    public MeasurementException(Reason reason) {
        super(Messages.TOOLKIT.get("measure.refused." + reason.name()));
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
