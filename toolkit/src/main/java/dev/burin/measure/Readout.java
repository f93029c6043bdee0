package dev.burin.measure;

import dev.burin.measure.internal.Element;
import dev.burin.measure.internal.Gaps;
import dev.burin.task.TaskContext;
import dev.burin.text.internal.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An inspection in the making. Not thread-safe. */
final class Readout {
    // Vertices are floats, so a length within this fraction of a part's size may be nothing.
    private static final double NOISE = 1e-6;

    final List<Pick> picks;
    final TaskContext context;

    /** The greatest length that counts as zero. */
    final double noise;

    private final List<Reading> readings = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    Readout(List<Pick> picks, TaskContext context) {
        this.picks = picks;
        this.context = context;
        noise = NOISE
                * picks.stream()
                        .flatMap(pick -> pick.facets().stream())
                        .mapToDouble(shape -> Gaps.bounds(shape).diagonal())
                        .max()
                        .orElse(0);
    }

    Element element(int pick) {
        return picks.get(pick).element(context);
    }

    void number(Quantity quantity, double value, boolean exact) {
        readings.add(new Reading(quantity, value, null, !exact, null));
    }

    void vector(Quantity quantity, Vector3dc vector, boolean exact) {
        readings.add(new Reading(quantity, vector.length(), new Vector3d(vector), !exact, null));
    }

    /** Adds a point, with a dimension that gives its coordinates, perhaps under a heading. */
    void place(Quantity quantity, Vector3dc point, boolean exact) {
        Vector3dc clean = withoutNoise(point);
        String callout = quantity == Quantity.POSITION
                ? ""
                : quantity.title()
                        + IntStream.range(0, 3)
                                .mapToObj(axis -> "\n" + "XYZ".charAt(axis) + " " + Finding.slot(clean.get(axis)))
                                .collect(Collectors.joining());
        var finding = new Finding(quantity, !exact, callout, List.of());
        Measurement measurement =
                measurement(MeasurementType.COORDINATES, List.of(clean), clean.length(), finding, List.of(0));
        readings.add(new Reading(quantity, clean.length(), clean, !exact, measurement));
    }

    /** Adds a value whose dimension goes with the first pick. */
    void dimension(Quantity quantity, double value, boolean exact, MeasurementType type, List<Vector3dc> points) {
        dimension(
                new Finding(quantity, !exact, "", List.of()),
                value,
                type,
                points,
                Collections.nCopies(points.size(), 0));
    }

    void dimension(Finding finding, double value, MeasurementType type, List<Vector3dc> points, List<Integer> owners) {
        readings.add(new Reading(
                finding.quantity(),
                value,
                null,
                finding.approximate(),
                measurement(type, points, value, finding, owners)));
    }

    /** Adds the X, Y and Z of a span, unless it runs along one of them. */
    void components(Vector3dc from, Vector3dc to, boolean exact) {
        Vector3dc span = withoutNoise(to.sub(from, new Vector3d()).absolute());
        if (span.get(span.maxComponent()) < span.x() + span.y() + span.z()) {
            vector(Quantity.COMPONENTS, span, exact);
        }
    }

    void remark(String key, Object... arguments) {
        remarks.add(Messages.TOOLKIT.get("inspect." + key, arguments));
    }

    Inspection finish() {
        List<String> nouns = IntStream.range(0, Math.min(2, picks.size()))
                .mapToObj(i -> Messages.TOOLKIT.get("inspect." + ElementReadings.noun(picks.get(i), context)))
                .toList();
        String title =
                switch (picks.size()) {
                    case 1 -> nouns.get(0);
                    case 2 ->
                        Messages.TOOLKIT.get(
                                "inspect.pair", nouns.get(0), nouns.get(1).toLowerCase(Locale.ROOT));
                    default -> Messages.TOOLKIT.get("inspect.bodies", picks.size());
                };
        return new Inspection(picks, title, readings, remarks);
    }

    private Measurement measurement(
            MeasurementType type, List<Vector3dc> points, double value, Finding finding, List<Integer> owners) {
        return new Measurement(type, List.copyOf(points), value, finding, Anchoring.of(picks, points, owners, context));
    }

    private Vector3dc withoutNoise(Vector3dc vector) {
        var clean = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            clean.setComponent(axis, Math.abs(vector.get(axis)) <= noise ? 0 : vector.get(axis));
        }
        return clean;
    }
}
