package dev.burin.measure;

import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * One value of an {@link Inspection}, in the assembled model's world space and unit, with angles in degrees.
 * {@link MeasurementFormat#text} writes it. Immutable.
 */
public final class Reading {
    private final Quantity quantity;
    private final double value;
    private final @Nullable Vector3dc vector;
    private final boolean approximate;
    private final @Nullable Measurement measurement;

    Reading(
            Quantity quantity,
            double value,
            @Nullable Vector3dc vector,
            boolean approximate,
            @Nullable Measurement measurement) {
        this.quantity = quantity;
        this.value = value;
        this.vector = vector;
        this.approximate = approximate;
        this.measurement = measurement;
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Returns the number, which for a {@link #vector} is its length. */
    public double value() {
        return value;
    }

    /** Returns the three numbers of a point, a direction or inertia. */
    public Optional<Vector3dc> vector() {
        return Optional.ofNullable(vector).map(Vector3d::new);
    }

    /** Tells whether it comes from triangles, for want of an exact surface or curve. */
    public boolean isApproximate() {
        return approximate;
    }

    /** Returns the dimension that shows it, if one can. It is anchored to what was picked. */
    public Optional<Measurement> measurement() {
        return Optional.ofNullable(measurement);
    }

    @Override
    public String toString() {
        return quantity.title() + " " + MeasurementFormat.DEFAULT.text(this, null);
    }
}
