package dev.burin.printing.drafting.internal.size;

import dev.burin.feature.Hole;
import dev.burin.feature.HolePattern;
import dev.burin.feature.Holes;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Body;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Survey;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Each hole is called out and placed in a view that looks into it. */
final class HoleSizes {
    private static final double WEIGHT = 20;
    // A blind hole that goes less far than this into a shaft is not worth a section.
    private static final double MAX_CENTRE_HOLE = 0.25;

    private HoleSizes() {}

    static void add(Sizes sizes, Body body, Holes holes) {
        Survey survey = sizes.survey;
        Map<Hole, Integer> counts = radialCounts(survey, holes);
        Map<Integer, Face> faces = new HashMap<>();
        body.faces().forEach(face -> face.ids().forEach(id -> faces.put(id, face)));
        for (Hole hole : holes.list()) {
            if (isBore(survey, hole)) {
                continue;
            }
            List<Face> own = hole.faceIds().stream()
                    .map(faces::get)
                    .filter(Objects::nonNull)
                    .toList();
            // A floor that the hole shares with a pocket is still the pocket's.
            sizes.take(own.stream()
                    .filter(face -> hole.faceIds().containsAll(face.ids()))
                    .toList());
            var drilled = new Drilled(body, holes, hole, hole, counts.getOrDefault(hole, 1));
            boolean square = survey.axes().along(hole.axis()) != Axes.NONE;
            if (drilled.count() > 0 && (square || !sizes.slantedFaces().add(drilled, own))) {
                List<Drilled> ends = drilled.ends();
                double weight =
                        WEIGHT * drilled.count() / Math.sqrt(holes.alike(hole).size());
                sizes.add(new Size(weight, 0, List.of(drilled.centre().air()), outlook -> sight(outlook, ends)));
            }
        }
    }

    /** Lets one hole stand for all those that are equally spaced round a shaft, and gives the others a count of 0. */
    private static Map<Hole, Integer> radialCounts(Survey survey, Holes holes) {
        Map<Hole, Integer> counts = new HashMap<>();
        for (HolePattern pattern : holes.patterns()) {
            List<Hole> ring = pattern.holes();
            if (pattern instanceof HolePattern.Circular circle
                    && !Line.areParallel(circle.axis(), ring.get(0).axis())
                    && Math.abs(circle.angle() * ring.size() - 360) < 0.1) {
                ring.forEach(hole -> counts.put(hole, 0));
                counts.put(
                        Collections.max(ring, Comparator.comparingDouble(hole ->
                                (float) hole.axis().dot(survey.axes().snap(hole.axis())))),
                        ring.size());
            }
        }
        return counts;
    }

    /** Tells whether a hole is made on the lathe, and so is dimensioned as diameters and lengths. */
    private static boolean isBore(Survey survey, Hole hole) {
        int axis = survey.axes().nearest(hole.axis());
        double across = survey.extent((axis + 1) % 3);
        boolean slight = !hole.isThrough() && hole.depth() < MAX_CENTRE_HOLE * survey.extent(axis);
        return survey.spindle()
                        .filter(line -> line.coincides(new Line(hole.entry(), hole.axis()), 10 * survey.tolerance()))
                        .isPresent()
                && !(slight && hole.diameter() < across / 2);
    }

    private static Optional<Size.Sighting> sight(Outlook outlook, List<Drilled> ends) {
        // A hole that is slanted into a curved face has no view of its own, and shows best in the nearest.
        return ends.stream()
                .filter(end -> end.hole().axis().dot(outlook.towardEye()) < -0.55 && outlook.shows(end.centre()))
                .findFirst()
                .map(end -> new Size.Sighting(outlook.cut().isPresent() ? -1 : 0, view -> view.drill(end)));
    }
}
