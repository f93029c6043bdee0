package dev.burin.printing.drafting.internal.size;

import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A hexagon, such as a nut or the pocket for one, is given by its width across flats and its centre. */
final class Hexagons {
    private record Hexagon(List<Face> flats, int axis, Vector3dc centre, double width) {}

    private Hexagons() {}

    static void add(Sizes sizes) {
        Survey survey = sizes.survey;
        List<Hexagon> found = new ArrayList<>();
        for (Face first : sizes.untaken(face -> face.isFlat() && survey.axes().along(face.normal()) == Axes.NONE)) {
            int axis = survey.axes().across(first.normal());
            if (axis != Axes.NONE && sizes.isUntaken(first)) {
                from(survey, first, axis).ifPresent(hexagon -> {
                    found.add(hexagon);
                    sizes.take(hexagon.flats);
                    sizes.add(new Size(
                            8,
                            2,
                            List.of(hexagon.centre),
                            outlook -> sight(outlook, hexagon)
                                    .map(spot -> new Size.Sighting(0, view -> view.place(spot.at(hexagon.centre))))));
                });
            }
        }
        for (List<Hexagon> alike : sizes.bySize(found, Hexagon::width)) {
            sizes.add(Size.ofAny(
                    12,
                    alike,
                    Hexagon::centre,
                    (outlook, hexagon) -> sight(outlook, hexagon)
                            .map(spot -> new Size.Sighting(outlook.cornerness(spot.point()), view -> {
                                Face flat = hexagon.flats.stream()
                                        .filter(face -> survey.axes().along(face.normal()) != Axes.NONE)
                                        .findFirst()
                                        .orElse(hexagon.flats.get(0));
                                Face opposite = hexagon.flats.get((hexagon.flats.indexOf(flat) + 3) % 6);
                                view.add(
                                        view.between(flat.spotNear(hexagon.centre), opposite.spotNear(hexagon.centre))
                                                .withSuffix(DraftingMessages.get("acrossFlats")),
                                        alike.size());
                            }))));
        }
    }

    private static Optional<Spot> sight(Outlook outlook, Hexagon hexagon) {
        return outlook.axis() == hexagon.axis ? outlook.edgeOf(hexagon.flats.get(0)) : Optional.empty();
    }

    /** Walks from flat to flat, a sixth of a turn at a time. */
    private static Optional<Hexagon> from(Survey survey, Face first, int axis) {
        Vector3dc about = survey.axes().get(axis);
        List<Face> flats = new ArrayList<>(List.of(first));
        while (flats.size() < 6) {
            Face last = flats.get(flats.size() - 1);
            Vector3d next = last.normal().rotateAxis(Math.PI / 3, about.x(), about.y(), about.z());
            Optional<Face> neighbour = last.borders().stream()
                    .map(Face.Border::other)
                    .filter(face -> face.isFlat() && face.normal().distance(next) < 5 * Line.PARALLEL)
                    .findFirst();
            if (neighbour.isEmpty()) {
                return Optional.empty();
            }
            flats.add(neighbour.orElseThrow());
        }
        Vector3d near = survey.middleOf(first);
        var centre = new Vector3d(near);
        flats.forEach(flat -> centre.fma(
                flat.spotNear(near).point().sub(near, new Vector3d()).dot(flat.normal()) / 3, flat.normal()));
        DoubleSummaryStatistics reach = flats.stream()
                .mapToDouble(flat -> flat.spotNear(centre).point().distance(centre))
                .summaryStatistics();
        return reach.getMax() - reach.getMin() <= 10 * survey.tolerance()
                ? Optional.of(new Hexagon(flats, axis, centre, 2 * reach.getAverage()))
                : Optional.empty();
    }
}
