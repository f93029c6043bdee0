package dev.burin.printing.drafting.internal.size;

import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** A solid's length, width and height, or a turned part's length and greatest diameter. */
final class OverallSizes {
    private OverallSizes() {}

    static void add(Sizes sizes) {
        Survey survey = sizes.survey;
        List<Integer> round = IntStream.range(0, 3)
                .filter(axis -> isDiameter(sizes, axis))
                .boxed()
                .toList();
        Set<Face> stated = new HashSet<>();
        for (int axis = 0; axis < 3; axis++) {
            int own = axis;
            boolean thickness = sizes.plate().equals(OptionalInt.of(axis));
            if (!round.contains(axis) && !thickness && survey.extent(axis) > survey.tolerance()) {
                Optional<Arc> boss = spanning(sizes, own);
                if (boss.map(arc -> stated.add(arc.face())).orElse(true)) {
                    String prefix = boss.isPresent() ? "Ø" : "";

                    sizes.add(new Size(Size.ESSENTIAL, 1, List.of(), outlook -> sight(outlook, own, prefix)));
                }
            }
        }
        if (round.isEmpty()) {
            return;
        }
        double diameter = round.stream().mapToDouble(survey::extent).max().orElseThrow();
        List<Face> rims = sizes.untaken(face -> survey.isTurned(face)
                && face.surface() instanceof CylindricalSurface cylinder
                && sizes.datums().isSame(2 * cylinder.radius(), diameter));
        sizes.take(rims);
        sizes.add(new Size(Size.ESSENTIAL, 1, List.of(), outlook -> {
            if (rims.isEmpty()) {
                return round.stream()
                        .filter(axis -> sizes.datums().isSame(survey.extent(axis), diameter))
                        .flatMap(axis -> sight(outlook, axis, "Ø").stream())
                        .findFirst();
            }
            return RoundSizes.diameter(
                    outlook.withHiddenLines(),
                    rims.get(0),
                    Arc.among(sizes, rims).get(0).count());
        }));
    }

    /** Tells whether an overall size is a boss's diameter, which so needs no other dimension. */
    static boolean statesDiameterOf(Sizes sizes, Arc boss) {
        return IntStream.range(0, 3)
                .anyMatch(axis -> spanning(sizes, axis).filter(boss::equals).isPresent());
    }

    /** Returns the cylinder that alone makes both ends of an axis. */
    private static Optional<Arc> spanning(Sizes sizes, int axis) {
        Survey survey = sizes.survey;
        Vector3dc way = survey.axes().get(axis);
        List<Arc> arcs = Arc.among(
                sizes,
                sizes.untaken(face -> face.surface() instanceof CylindricalSurface cylinder
                        && sizes.datums().isSame(2 * cylinder.radius(), survey.extent(axis))
                        && survey.axes().along(face.axis().direction()) != Axes.NONE
                        && Line.areSquare(face.axis().direction(), way)));
        boolean alone = arcs.size() == 1
                && arcs.get(0).isCircle()
                && sizes.faces().stream()
                        .noneMatch(flat -> flat.isFlat()
                                && Line.areParallel(flat.normal(), way)
                                && sizes.datums().isEnd(axis, flat.range(way).getMin()));
        return alone ? Optional.of(arcs.get(0)) : Optional.empty();
    }

    /** Tells whether the extent along an axis is that of a turned face. */
    private static boolean isDiameter(Sizes sizes, int axis) {
        Survey survey = sizes.survey;
        Optional<Line> spindle = survey.spindle()
                .filter(line -> Line.areSquare(line.direction(), survey.axes().get(axis)));
        if (spindle.isEmpty() || !sizes.datums().isSame(sizes.datums().at(axis), survey.middle(axis))) {
            return false;
        }
        double reach = sizes.faces().stream()
                .filter(survey::isTurned)
                .flatMap(Face::spots)
                .mapToDouble(spot -> spindle.orElseThrow().distanceTo(spot.point()))
                .max()
                .orElse(0);
        // A slot or a keyway takes a little off it.
        return survey.extent(axis) < 2.01 * reach && survey.extent(axis) > 1.95 * reach;
    }

    private static Optional<Size.Sighting> sight(Outlook outlook, int axis, String prefix) {
        if (outlook.axis() == axis) {
            return Optional.empty();
        }
        Survey survey = outlook.survey();
        int across = 3 - axis - outlook.axis();
        Spot low = outlook.withHiddenLines()
                .outermost(survey.extremes(axis, false).stream(), across)
                .orElse(null);
        if (low == null) {
            return Optional.empty();
        }
        Spot high = Datums.nearest(survey.extremes(axis, true), across, low.point(), outlook);
        return outlook.keeps(high.point())
                ? Optional.of(new Size.Sighting(
                        0, view -> view.add(view.along(axis, low, high).withPrefix(prefix))))
                : Optional.empty();
    }
}
