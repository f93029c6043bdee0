package dev.burin.measure;

import dev.burin.geometry.internal.check.Require;
import dev.burin.measure.MeasurementException.Reason;
import dev.burin.measure.internal.Element;
import dev.burin.measure.internal.PointElement;
import dev.burin.scene.KeyPath;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that can be measured of what was picked: of one thing, between two, or of several bodies together. Values come
 * from exact surfaces and curves where there are any, and hold under any instance's matrix. Immutable.
 */
public final class Inspection {
    private final List<Pick> picks;
    private final String title;
    private final List<Reading> readings;
    private final List<String> remarks;

    Inspection(List<Pick> picks, String title, List<Reading> readings, List<String> remarks) {
        this.picks = picks;
        this.title = title;
        this.readings = List.copyOf(readings);
        this.remarks = List.copyOf(remarks);
    }

    /**
     * Inspects some picks, on any thread. It is slow for large bodies, and for a large mesh that is not yet recognised.
     *
     * @throws MeasurementException if they have no meaningful answer
     */
    public static Inspection of(Pick... picks) {
        return of(List.of(picks), TaskContext.unattended());
    }

    /** Does the same in the background. The task fails with the {@link MeasurementException}. */
    public static Task<Inspection> start(List<Pick> picks) {
        List<Pick> own = List.copyOf(picks);
        return Task.start(context -> of(own, context));
    }

    static Inspection of(List<Pick> picks, TaskContext context) {
        Require.that(!picks.isEmpty(), "picks must not be empty");
        boolean bodies = picks.stream().allMatch(Pick::isBody);
        if (picks.size() > 2 && !bodies) {
            throw new MeasurementException(Reason.TOO_MANY_PICKS);
        }
        refuseRepeats(picks, context);
        var readout = new Readout(picks, context);
        if (picks.size() == 2) {
            PairReadings.add(readout);
        } else if (!bodies) {
            ElementReadings.add(readout);
        }
        if (bodies) {
            BodyReadings.add(readout);
        }
        return readout.finish();
    }

    private static void refuseRepeats(List<Pick> picks, TaskContext context) {
        Map<KeyPath, Long> bodies = picks.stream()
                .filter(Pick::isBody)
                .collect(Collectors.groupingBy(pick -> pick.part().orElseThrow(), Collectors.counting()));
        Set<Object> seen = new HashSet<>();
        for (Pick pick : picks) {
            Element element = pick.element(context);
            long holders = Stream.iterate(pick.part(), Optional::isPresent, path -> path.flatMap(KeyPath::parent))
                    .mapToLong(path -> bodies.getOrDefault(path.orElseThrow(), 0L))
                    .sum();
            if (holders > (pick.isBody() ? 1 : 0) || !seen.add(List.of(pick.part(), element.identity()))) {
                throw new MeasurementException(
                        element instanceof PointElement && holders == 0 ? Reason.COINCIDENT_POINTS : Reason.SAME_PICK);
            }
        }
    }

    public List<Pick> picks() {
        return picks;
    }

    /** Returns what was picked, in a user's words, such as "Hole to flat face". */
    public String title() {
        return title;
    }

    /** Returns the values, the main answer first. */
    public List<Reading> readings() {
        return readings;
    }

    public Optional<Reading> reading(Quantity quantity) {
        return readings.stream()
                .filter(reading -> reading.quantity() == quantity)
                .findFirst();
    }

    /** Returns the first reading that has a dimension, to add to a view's {@link Measurements}. */
    public Optional<Measurement> measurement() {
        return readings.stream()
                .flatMap(reading -> reading.measurement().stream())
                .findFirst();
    }

    /** Returns sentences for the user about what is missing, such as why a body has no volume. */
    public List<String> remarks() {
        return remarks;
    }

    @Override
    public String toString() {
        return title + " " + readings;
    }
}
