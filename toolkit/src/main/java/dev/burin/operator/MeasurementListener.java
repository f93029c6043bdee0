package dev.burin.operator;

import dev.burin.measure.Inspection;
import dev.burin.measure.MeasurementException;
import dev.burin.measure.PlacedMeasurement;
import org.jspecify.annotations.Nullable;

/** Hears from a {@link MeasurementOperator} or an {@link InspectOperator}, on its view's thread. */
@FunctionalInterface
public interface MeasurementListener {
    /** Hears of a finished measurement, which is already drawn. */
    void measured(PlacedMeasurement measurement);

    /** Hears that a pick was discarded or could not finish the measurement. The earlier points stay. */
    default void refused(MeasurementException reason) {}

    /** Hears of an inspect operator's answer for its picks, or with null that it has none. */
    default void inspected(@Nullable Inspection inspection) {}

    /** Hears of a new {@linkplain MeasurementOperator#status status}. */
    default void statusChanged(String status) {}
}
