package dev.burin.printing.drafting.internal.size;

import dev.burin.feature.Hole;
import dev.burin.feature.HolePattern;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Calls out the holes of one view, and places them: on a bolt circle, by a pitch, one by one or in a table. */
final class HolePlaces {
    // A shorter row is as quickly read hole by hole.
    private static final int MIN_ROW = 5;
    // Holes that need more dimensions than this, with their callouts, are listed in a table.
    private static final int MAX_DIMENSIONS = 22;

    private final ViewSizes view;
    private final Outlook outlook;
    private final Survey survey;
    private final Map<Hole, Drilled> loose = new LinkedHashMap<>();

    private HolePlaces(ViewSizes view, List<Drilled> holes) {
        this.view = view;
        outlook = view.outlook();
        survey = outlook.survey();
        holes.forEach(hole -> loose.put(hole.found(), hole));
    }

    /** Returns how many holes there was no room to place. */
    static int write(ViewSizes view, List<Drilled> holes, int rows) {
        var places = new HolePlaces(view, holes);
        List<HolePattern> patterns = holes.stream()
                .map(Drilled::holes)
                .distinct()
                .flatMap(all -> all.patterns().stream())
                .filter(pattern -> places.loose.keySet().containsAll(pattern.holes()))
                .toList();
        for (HolePattern pattern : patterns) {
            if (pattern instanceof HolePattern.Circular circle) {
                places.addBoltCircle(circle);
            }
        }
        List<Drilled> rest = List.copyOf(places.loose.values());
        Map<Integer, List<Spot>> lines = new TreeMap<>();
        IntStream.range(0, 3)
                .filter(axis -> axis != places.outlook.axis())
                .forEach(axis -> lines.put(axis, places.linesOf(rest, axis)));
        int needed = lines.entrySet().stream()
                .mapToInt(on -> places.isRow(on.getValue(), on.getKey())
                        ? 2
                        : on.getValue().size())
                .sum();
        long kinds = rest.stream().map(Drilled::kind).distinct().count();
        if (needed + 2 * kinds > MAX_DIMENSIONS && rest.size() <= rows) {
            view.add(SheetTable.holes(
                    view.view(),
                    view.origin().anchor(),
                    rest.stream().map(hole -> hole.centre().anchor()).toList()));
            places.callOut(holes.stream()
                    .filter(hole -> !places.loose.containsKey(hole.found()))
                    .toList());
            return 0;
        }
        places.callOut(holes);
        if (needed > 1.5 * rows) {
            return rest.size();
        }
        lines.forEach((axis, spots) -> places.addLines(spots, axis));
        return 0;
    }

    private void callOut(List<Drilled> holes) {
        for (List<Drilled> alike : Drilled.byKind(holes)) {
            Drilled outermost = Collections.max(alike, Comparator.comparingDouble(hole ->
                    (float) outlook.cornerness(hole.hole().entry())));
            view.add(Drilled.callout(view.view(), outermost, alike));
        }
    }

    private void addBoltCircle(HolePattern.Circular circle) {
        List<Drilled> members =
                circle.holes().stream().map(loose::get).filter(Objects::nonNull).toList();
        if (!Line.areParallel(circle.axis(), outlook.towardEye())) {
            return;
        }
        Optional<Drilled> onAxis = members.stream()
                .filter(hole -> survey.axes().along(outTo(hole, circle).normalize()) != Axes.NONE)
                .findFirst();
        boolean whole = Math.abs(circle.angle() * members.size() - 360) < 0.1;
        // Four holes at the corners of a square were laid out by its sides, and any three lie on some circle.
        boolean chance = whole ? members.size() == 4 && onAxis.isEmpty() : members.size() == 3;
        var axis = new Line(circle.center(), circle.axis());
        List<Hole> others = members.get(0).holes().alike(members.get(0).found()).stream()
                .filter(hole -> !circle.holes().contains(hole))
                .toList();
        // With more such holes on the circle, nobody could tell which are the evenly spaced ones.
        boolean shared = others.stream()
                .filter(loose::containsKey)
                .anyMatch(hole ->
                        Math.abs(2 * axis.distanceTo(hole.entry()) - circle.diameter()) < 10 * survey.tolerance());
        if (shared || (chance && survey.spindle().isEmpty())) {
            return;
        }
        Drilled first = whole ? onAxis.orElse(members.get(0)) : members.get(0);
        String spacing = whole && others.isEmpty()
                ? DraftingMessages.get("equallySpaced")
                : DraftingMessages.get("spaced", members.size(), circle.angle());
        view.add(SheetDimension.boltCircle(view.view(), first.centre().anchor()).withSuffix(spacing));
        view.place(first.centre().at(circle.center()));
        if (onAxis.isEmpty()) {
            // How the circle is turned: the lesser of one hole's two offsets changes most with that.
            int along = survey.axes().nearest(outTo(first, circle));
            view.place(3 - along - outlook.axis(), first.centre());
        }
        circle.holes().forEach(loose::remove);
    }

    private static Vector3d outTo(Drilled hole, HolePattern.Circular circle) {
        return new Line(circle.center(), circle.axis()).outTo(hole.hole().entry());
    }

    /** Returns one hole's centre for each place that holes have along an axis, in order. */
    private List<Spot> linesOf(List<Drilled> holes, int axis) {
        int across = 3 - axis - outlook.axis();
        List<Spot> lines = new ArrayList<>();
        holes.stream()
                .map(Drilled::centre)
                .sorted(Comparator.comparingDouble(spot -> survey.coordinate(spot.point(), axis)))
                .forEachOrdered(spot -> {
                    Spot last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
                    if (last == null
                            || survey.coordinate(spot.point(), axis) - survey.coordinate(last.point(), axis)
                                    > survey.tolerance()) {
                        lines.add(spot);
                    } else if (outlook.outness(spot.point(), across) > outlook.outness(last.point(), across) + 1e-3) {
                        lines.set(lines.size() - 1, spot);
                    }
                });
        return lines;
    }

    /** Tells whether there are many places along an axis, evenly spaced. */
    private boolean isRow(List<Spot> lines, int axis) {
        DoubleSummaryStatistics steps = IntStream.range(1, lines.size())
                .mapToDouble(i -> survey.coordinate(lines.get(i).point(), axis)
                        - survey.coordinate(lines.get(i - 1).point(), axis))
                .summaryStatistics();
        return lines.size() >= MIN_ROW && steps.getMax() - steps.getMin() <= 2 * survey.tolerance();
    }

    private void addLines(List<Spot> lines, int axis) {
        if (isRow(lines, axis)) {
            view.place(axis, lines.get(0));
            view.add(view.along(axis, lines.get(0), lines.get(1)), lines.size() - 1);
        } else {
            lines.forEach(spot -> view.place(axis, spot));
        }
    }
}
