package dev.burin.measure;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.LengthUnit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** How measurements are labelled. Numbers do not depend on the locale. Immutable. */
public final class MeasurementFormat {
    /** Two decimals in the model's own unit, with a line's label at its last point. */
    public static final MeasurementFormat DEFAULT = new MeasurementFormat(2, null, LabelPlace.LAST, true);

    private static final int MAX_DECIMALS = 15;
    private static final Pattern NUMBER = Pattern.compile("\\d+\\.?(\\d*)");
    // What is this small beside the whole is the rounding of a picked point, and not worth more decimals.
    private static final double COMPONENT_NOISE = 1e-6;
    private static final double COORDINATE_NOISE = 1e-12;

    /** Where the label of a {@link MeasurementType#LINE} goes. More may come. */
    public enum LabelPlace {
        FIRST,
        /** Halfway along its length. */
        MIDDLE,
        LAST
    }

    private final int decimals;
    private final @Nullable LengthUnit displayUnit;
    private final LabelPlace lineLabel;
    private final boolean components;

    private MeasurementFormat(
            int decimals, @Nullable LengthUnit displayUnit, LabelPlace lineLabel, boolean components) {
        this.decimals = decimals;
        this.displayUnit = displayUnit;
        this.lineLabel = lineLabel;
        this.components = components;
    }

    public int decimals() {
        return decimals;
    }

    /** Sets from 0 to 15 decimals. A value that would read as zero gets as many more as it needs. */
    public MeasurementFormat withDecimals(int newDecimals) {
        Require.index(newDecimals, MAX_DECIMALS + 1, "decimals");
        return new MeasurementFormat(newDecimals, displayUnit, lineLabel, components);
    }

    public Optional<LengthUnit> displayUnit() {
        return Optional.ofNullable(displayUnit);
    }

    /** Sets the unit to convert to where the model's is known, or with null shows the model's own. */
    public MeasurementFormat withDisplayUnit(@Nullable LengthUnit unit) {
        return new MeasurementFormat(decimals, unit, lineLabel, components);
    }

    public LabelPlace lineLabel() {
        return lineLabel;
    }

    public MeasurementFormat withLineLabel(LabelPlace place) {
        return new MeasurementFormat(decimals, displayUnit, Objects.requireNonNull(place, "place"), components);
    }

    public boolean hasComponents() {
        return components;
    }

    /** Sets whether a point-to-point label has a second line with the X, Y and Z components. */
    public MeasurementFormat withComponents(boolean shown) {
        return new MeasurementFormat(decimals, displayUnit, lineLabel, shown);
    }

    /** Returns a measurement's label, which may have several lines. With a null unit it shows none. */
    public String label(Measurement measurement, @Nullable LengthUnit modelUnit) {
        LengthUnit shown = displayUnit == null ? modelUnit : displayUnit;
        double scale = modelUnit == null || shown == null ? 1 : modelUnit.millimeters() / shown.millimeters();
        String unit = modelUnit == null || shown == null ? "" : " " + shown.symbol();
        double length = scale * measurement.value();
        Vector3d parts = measurement.components().mul(scale, new Vector3d());
        return switch (measurement.type()) {
            case POINT_TO_POINT ->
                number(length)
                        + unit
                        + (components ? "\n" + axes(parts, COMPONENT_NOISE * length, "Δ", "", "   ") : "");
            case LINE, DISTANCE -> number(length) + unit;
            case ANGLE -> number(measurement.value()) + "°";
            case AREA -> number(scale * length) + (unit.isEmpty() ? "" : unit + "²");
            case RADIUS -> "R" + number(length) + unit;
            case DIAMETER -> "Ø" + number(length) + unit;
            case COORDINATES -> axes(parts, COORDINATE_NOISE * Math.max(length, scale), "", unit, "\n");
        };
    }

    /** Works out how a label was formatted, for a file from a version that did not store that. */
    static MeasurementFormat inferredFrom(String label, Measurement measurement) {
        // Of several numbers, one may have had more decimals than the rest so as not to read as zero.
        int decimals = NUMBER.matcher(label)
                .results()
                .mapToInt(number -> number.group(1).length())
                .reduce(MAX_DECIMALS, Math::min);
        var plain = new MeasurementFormat(decimals, null, LabelPlace.LAST, label.contains("\n"));
        return Arrays.stream(LengthUnit.values())
                .filter(unit -> label.matches("(?s)[^\n]* " + unit.symbol() + "²?(\n.*)?"))
                .filter(unit -> !plain.label(measurement, unit).equals(label))
                .findFirst()
                .map(plain::withDisplayUnit)
                .orElse(plain);
    }

    private String axes(Vector3dc parts, double noise, String prefix, String unit, String separator) {
        var text = new StringJoiner(separator);
        for (int axis = 0; axis < 3; axis++) {
            double part = parts.get(axis);
            boolean lost = Math.abs(part) <= noise && rounded(part, decimals).signum() == 0;
            text.add(prefix + "XYZ".charAt(axis) + " " + number(lost ? 0 : part) + unit);
        }
        return text.toString();
    }

    private String number(double value) {
        int places = decimals;
        while (value != 0 && rounded(value, places).signum() == 0) {
            places++;
        }
        return rounded(value, places).toPlainString();
    }

    private static BigDecimal rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeasurementFormat that
                && decimals == that.decimals
                && displayUnit == that.displayUnit
                && lineLabel == that.lineLabel
                && components == that.components;
    }

    @Override
    public int hashCode() {
        return Objects.hash(decimals, displayUnit, lineLabel, components);
    }
}
