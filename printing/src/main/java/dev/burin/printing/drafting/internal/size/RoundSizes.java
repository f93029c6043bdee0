package dev.burin.printing.drafting.internal.size;

import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drawing.SheetDimension;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Diameters, slots and radii, with the centres of those that are not mere fillets. */
final class RoundSizes {
    // An arc that is tangent at one end only is still a fillet if its radius is less than this share of the part.
    private static final double MAX_RUN_OUT = 0.04;

    private final Sizes sizes;
    private final Survey survey;
    // What is concentric with a hole is placed with it.
    private final List<Line> holeAxes;

    private RoundSizes(Sizes sizes) {
        this.sizes = sizes;
        survey = sizes.survey;
        holeAxes = sizes.holes().stream()
                .map(hole -> new Line(hole.entry(), hole.axis()))
                .toList();
    }

    static void add(Sizes sizes) {
        var rounds = new RoundSizes(sizes);
        List<Arc> arcs = Arc.among(
                sizes,
                sizes.untaken(face -> face.surface() instanceof CylindricalSurface
                        && sizes.survey.axes().along(face.axis().direction()) != Axes.NONE));
        rounds.addDiameters(arcs.stream().filter(rounds::isDiameter).toList());
        rounds.addSlots(arcs.stream().filter(rounds::isSlotEnd).toList());
        arcs.stream()
                .filter(arc -> sizes.isUntaken(arc.face()) && !rounds.isFillet(arc))
                .forEachOrdered(rounds::addCentre);
        rounds.addRadii(arcs);
    }

    private boolean isDiameter(Arc arc) {
        return arc.isCircle() || (survey.isTurned(arc.face()) && arc.sweep() > 100);
    }

    private void addDiameters(List<Arc> circles) {
        double apart = survey.solid().size();
        List<ToDoubleFunction<Arc>> keys = List.of(
                Arc::radius,
                arc -> apart * arc.axis(),
                arc -> arc.face().isConcave() ? apart : 0,
                arc -> survey.isTurned(arc.face()) ? apart : 0);
        for (List<Arc> alike : sizes.bySizes(circles, keys)) {
            List<Face> faces =
                    alike.stream().flatMap(arc -> arc.faces().stream()).toList();
            int count = alike.stream().mapToInt(Arc::count).sum();
            if (alike.size() > 1 || !OverallSizes.statesDiameterOf(sizes, alike.get(0))) {
                sizes.add(Size.ofAny(
                        sizes.weightOf(8, faces),
                        faces,
                        survey::middleOf,
                        (outlook, face) -> diameter(outlook, face, count)));
            }
            sizes.take(faces);
            alike.forEach(this::addCentre);
        }
    }

    /** A turned diameter goes in the lengthwise view, and any other where it is a circle. */
    static Optional<Size.Sighting> diameter(Outlook outlook, Face face, int count) {
        boolean endOn = Line.areParallel(face.axis().direction(), outlook.towardEye());
        return (endOn ? outlook.edgeOf(face) : outlook.profileOf(face))
                .map(spot -> new Size.Sighting(
                        endOn == outlook.survey().isTurned(face) ? 0 : 2,
                        view -> view.add(SheetDimension.diameter(view.view(), spot.anchor()), count)));
    }

    private void addCentre(Arc arc) {
        if (arc.isCircle() && survey.isTurned(arc.face())) {
            return;
        }
        // A flat that runs off a placed arc needs no place of its own.
        sizes.take(arc.tangents().stream()
                .map(Face.Border::other)
                .filter(other -> other.isFlat() && survey.axes().along(other.normal()) != Axes.NONE)
                .toList());
        Line line = arc.face().axis();
        if (holeAxes.stream().anyMatch(hole -> hole.coincides(line, survey.tolerance()))) {
            return;
        }
        List<Spot> places = survey.isNear(arc.centre().point()) ? List.of(arc.centre()) : endsOf(arc);
        sizes.add(new Size(
                sizes.weightOf(arc.isCircle() ? 6 : 2, arc.faces()),
                2,
                List.of(survey.middleOf(arc.face())),
                outlook -> endOn(outlook, arc).map(spot -> new Size.Sighting(0, view -> places.forEach(view::place)))));
    }

    private static List<Spot> endsOf(Arc arc) {
        Line line = arc.face().axis();
        var zero = new Vector3d();
        arc.faces().forEach(face -> face.inner().forEach(spot -> zero.add(line.outTo(spot.point()))));
        Comparator<Spot> round =
                Comparator.comparingDouble(spot -> zero.angleSigned(line.outTo(spot.point()), line.direction()));
        List<Spot> rim = arc.faces().stream().flatMap(Face::spots).toList();
        return List.of(Collections.min(rim, round), Collections.max(rim, round));
    }

    private static Optional<Spot> endOn(Outlook outlook, Arc arc) {
        return outlook.axis() != arc.axis()
                ? Optional.empty()
                : arc.faces().stream()
                        .flatMap(face -> outlook.edgeOf(face).stream())
                        .findFirst();
    }

    private boolean isSlotEnd(Arc arc) {
        List<Face.Border> tangents = arc.tangents();
        return arc.isHalf()
                && arc.face().isConcave()
                && sizes.isUntaken(arc.face())
                && tangents.size() >= 2
                && tangents.stream().allMatch(border -> border.other().isFlat());
    }

    /** A slot is given by its width and the centres of its ends. */
    private void addSlots(List<Arc> ends) {
        double apart = survey.solid().size();
        for (List<Arc> alike : sizes.bySizes(ends, List.of(Arc::radius, arc -> apart * arc.axis()))) {
            List<Face> walls = alike.stream()
                    .flatMap(arc -> arc.tangents().stream())
                    .map(Face.Border::other)
                    .distinct()
                    .toList();
            int count = Math.max(1, walls.size() / 2);
            alike.forEach(this::addCentre);
            alike.forEach(arc -> sizes.take(arc.faces()));
            sizes.take(walls);
            sizes.add(Size.ofAny(
                    12,
                    alike,
                    arc -> survey.middleOf(arc.face()),
                    (outlook, arc) -> endOn(outlook, arc)
                            .map(spot -> new Size.Sighting(outlook.cornerness(spot.point()), view -> {
                                List<Spot> sides = endsOf(arc);
                                view.add(view.between(sides.get(0), sides.get(1)), count);
                            }))));
        }
    }

    private boolean isFillet(Arc arc) {
        int smooth = arc.tangents().size() / arc.faces().size();
        return arc.sweep() < 170
                && (smooth >= 2
                        || arc.radius()
                                < (smooth == 1 ? 1 : 0.25)
                                        * MAX_RUN_OUT
                                        * survey.solid().size());
    }

    /** States each radius once, with a count if the corners can be counted in one view. */
    private void addRadii(List<Arc> arcs) {
        Map<Face, Arc> arcOf = new HashMap<>();
        arcs.forEach(arc -> arc.faces().forEach(face -> arcOf.put(face, arc)));
        for (List<Face> alike : sizes.bySize(sizes.untaken(face -> Arc.radiusOf(face) > 0), Arc::radiusOf)) {
            // A ball in the corner of three fillets has their radius, which is better stated on them.
            List<Face> shown = alike.stream().anyMatch(Face::isRevolved)
                    ? alike.stream().filter(Face::isRevolved).toList()
                    : alike;
            List<Face> square = shown.stream()
                    .filter(face -> !face.isRevolved()
                            || survey.axes().along(face.axis().direction()) != Axes.NONE)
                    .toList();
            if (square.isEmpty()) {
                continue;
            }
            Set<Arc> corners = alike.stream().map(arcOf::get).collect(Collectors.toCollection(HashSet::new));
            boolean countable = alike.stream().allMatch(survey::isTurned)
                    || (!corners.contains(null)
                            && corners.stream().map(Arc::axis).distinct().count() == 1);
            // A ring that a slot has parted is still one.
            int count = corners.contains(null)
                    ? sizes.bySizes(
                                    alike,
                                    Stream.of(0, 1, 2)
                                            .<ToDoubleFunction<Face>>map(
                                                    axis -> face -> Objects.requireNonNull(face.surface())
                                                            .position()
                                                            .origin()
                                                            .get(axis))
                                            .toList())
                            .size()
                    : corners.size();
            sizes.take(alike);
            sizes.add(Size.ofAny(
                    sizes.weightOf(0.5, alike),
                    square,
                    face -> face.inner().get(0).point(),
                    (outlook, face) -> arcOf(outlook, face)
                            .map(spot -> new Size.Sighting(
                                    outlook.cornerness(spot.point()) + (arcOf.containsKey(face) ? 1 : 0),
                                    view -> view.addTypical(
                                            SheetDimension.radius(view.view(), spot.anchor()), count, countable)))));
        }
    }

    private static Optional<Spot> arcOf(Outlook outlook, Face face) {
        if (face.surface() instanceof CylindricalSurface) {
            return Line.areParallel(face.axis().direction(), outlook.towardEye())
                    ? outlook.edgeOf(face)
                    : Optional.empty();
        }
        if (face.isRevolved()) {
            return outlook.profileOf(face);
        }
        // A ball's radius shows on its outline, where its surface is square to the line of sight.
        Vector3dc centre = Objects.requireNonNull(face.surface()).position().origin();
        Vector3d eye = outlook.towardEye();
        return face.spots()
                .map(spot -> spot.point().sub(centre, new Vector3d()))
                .filter(out -> Math.abs(out.angleCos(eye)) < 0.3)
                .limit(16)
                .map(out -> face.spotNear(out.fma(-out.dot(eye), eye).add(centre)))
                .filter(outlook::shows)
                .findFirst();
    }
}
