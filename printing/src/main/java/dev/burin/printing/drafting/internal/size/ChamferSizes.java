package dev.burin.printing.drafting.internal.size;

import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drawing.SheetDimension;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** States each size of chamfer once. A chamfer is a narrow flat or cone that takes off a square corner evenly. */
final class ChamferSizes {
    // A wider one is a slope, and is given by its ends.
    private static final double MAX_LEG = 0.1;
    private static final double HALF_SQUARE = Math.sqrt(0.5);

    private ChamferSizes() {}

    static void add(Sizes sizes) {
        Survey survey = sizes.survey;
        Map<Face, Double> legs = new LinkedHashMap<>();
        sizes.untaken(face -> true).forEach(face -> legOf(survey, face).ifPresent(leg -> legs.put(face, leg)));
        for (List<Face> alike : sizes.bySize(legs.keySet(), face -> Objects.requireNonNull(legs.get(face)))) {
            List<Face> square = alike.stream()
                    .filter(face -> !face.isFlat() || survey.axes().across(face.normal()) != Axes.NONE)
                    .toList();
            if (square.isEmpty()) {
                continue;
            }
            boolean countable = alike.stream().allMatch(face -> !face.isFlat() && Arc.sweepOf(List.of(face)) > 190)
                    || (alike.stream().allMatch(Face::isFlat)
                            && alike.stream()
                                            .map(face -> survey.axes().across(face.normal()))
                                            .distinct()
                                            .count()
                                    == 1);
            sizes.take(alike);
            sizes.add(Size.ofAny(
                    sizes.weightOf(1, alike),
                    square,
                    face -> face.inner().get(0).point(),
                    (outlook, face) -> sight(outlook, face)
                            .map(spot -> new Size.Sighting(
                                    outlook.cornerness(spot.point()),
                                    view -> view.addTypical(
                                            SheetDimension.chamfer(view.view(), spot.anchor()),
                                            alike.size(),
                                            countable)))));
        }
    }

    /** Returns a point on a flat face that is seen edge on, or on the profile of a cone. */
    static Optional<Spot> sight(Outlook outlook, Face face) {
        if (!face.isFlat()) {
            return outlook.profileOf(face);
        }
        return Line.areSquare(face.normal(), outlook.towardEye()) ? outlook.edgeOf(face) : Optional.empty();
    }

    private static boolean endsAtAFlat(Survey survey, Face cone) {
        Vector3dc way = cone.axis().direction();
        DoubleSummaryStatistics ends = cone.range(way);
        return cone.borders().stream()
                .filter(border -> border.other().isFlat()
                        && Line.areParallel(border.other().normal(), way))
                .mapToDouble(border -> border.points().get(0).dot(way))
                .anyMatch(at -> Math.min(at - ends.getMin(), ends.getMax() - at) <= survey.tolerance());
    }

    private static OptionalDouble legOf(Survey survey, Face face) {
        Stream<Vector3dc> ways = Stream.empty();
        if (face.surface() instanceof ConicalSurface cone
                && Math.abs(cone.halfAngle() - 45) < 0.1
                && survey.axes().along(face.axis().direction()) != Axes.NONE
                && endsAtAFlat(survey, face)) {
            ways = Stream.of(face.axis().direction());
        } else if (face.isFlat()) {
            List<Face> bevelled = face.borders().stream()
                    .map(Face.Border::other)
                    .filter(other -> other.isFlat()
                            && Math.abs(other.normal().dot(face.normal()) - HALF_SQUARE) < 2 * Line.PARALLEL)
                    .toList();
            ways = bevelled.stream()
                    .filter(one -> bevelled.stream().anyMatch(other -> Line.areSquare(one.normal(), other.normal())))
                    .map(Face::normal);
        }
        return ways.mapToDouble(face::extent)
                .filter(leg -> leg <= MAX_LEG * survey.solid().size())
                .min();
    }
}
