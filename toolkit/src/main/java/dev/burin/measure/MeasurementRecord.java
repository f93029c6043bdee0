package dev.burin.measure;

import dev.burin.geometry.internal.check.Require;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.Segment;
import dev.burin.scene.UserData;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** All that is needed to list a measurement and draw it again, as its segment keeps it in user data. */
record MeasurementRecord(Measurement measurement, String label, Vector3dc labelPosition, MeasurementFormat format) {
    private static final String TYPE = "burin.measurement.type";
    private static final String POINTS = "burin.measurement.points";
    private static final String LABEL = "burin.measurement.label";
    private static final String LABEL_POSITION = "burin.measurement.label-position";
    private static final String LINE_LABEL = "burin.measurement.line-label";
    private static final String FORMAT = "burin.measurement.format";
    private static final String OWN_UNIT = "MODEL";

    /** Reads a segment's record. There is none if it is no measurement, or one that this version does not know. */
    static Optional<MeasurementRecord> of(Segment segment) {
        try {
            return segment.userData().containsKey(TYPE) ? Optional.of(read(segment)) : Optional.empty();
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static MeasurementRecord read(Segment segment) {
        List<Vector3dc> position = parse(text(segment, LABEL_POSITION));
        Require.that(position.size() == 1, "a label has one position");
        var measurement = Measurement.of(MeasurementType.valueOf(text(segment, TYPE)), parse(text(segment, POINTS)));
        String label = text(segment, LABEL);
        String[] words = text(segment, FORMAT).split(" ", -1);
        MeasurementFormat format = words.length < 3
                ? MeasurementFormat.inferredFrom(label, measurement)
                : MeasurementFormat.DEFAULT
                        .withDecimals(Integer.parseInt(words[0]))
                        .withDisplayUnit(words[1].equals(OWN_UNIT) ? null : LengthUnit.valueOf(words[1]))
                        .withComponents(Boolean.parseBoolean(words[2]));
        var lineLabel = MeasurementFormat.LabelPlace.valueOf(text(segment, LINE_LABEL));
        return new MeasurementRecord(measurement, label, position.get(0), format.withLineLabel(lineLabel));
    }

    MeasurementRecord withLabelPosition(Vector3dc position) {
        return new MeasurementRecord(measurement, label, position, format);
    }

    /** A line's label keeps its place. */
    MeasurementRecord relabelled(MeasurementFormat newFormat, @Nullable LengthUnit unit) {
        MeasurementFormat kept = newFormat.withLineLabel(format.lineLabel());
        return new MeasurementRecord(measurement, kept.label(measurement, unit), labelPosition, kept);
    }

    Dimension dimension() {
        return Dimension.of(measurement, format.lineLabel());
    }

    void writeTo(Segment segment) {
        segment.setUserData(TYPE, UserData.of(measurement.type().name()));
        segment.setUserData(POINTS, userData(measurement.points()));
        segment.setUserData(LABEL, UserData.of(label));
        segment.setUserData(LABEL_POSITION, userData(List.of(labelPosition)));
        segment.setUserData(LINE_LABEL, UserData.of(format.lineLabel().name()));
        String unit = format.displayUnit().map(LengthUnit::name).orElse(OWN_UNIT);
        segment.setUserData(FORMAT, UserData.of(format.decimals() + " " + unit + " " + format.hasComponents()));
    }

    private static String text(Segment segment, String name) {
        return segment.userData().getOrDefault(name, UserData.of("")).text();
    }

    private static UserData userData(List<Vector3dc> points) {
        return UserData.of(points.stream()
                .map(point -> point.x() + " " + point.y() + " " + point.z())
                .collect(Collectors.joining(" ")));
    }

    private static List<Vector3dc> parse(String text) {
        double[] xyz = Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return IntStream.range(0, Require.tuples(xyz, 3, "points").length / 3)
                .<Vector3dc>mapToObj(i -> new Vector3d(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                .toList();
    }
}
