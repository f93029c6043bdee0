package dev.burin.printing.drafting.internal.size;

import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The flat faces that are square to no axis and have holes, each of which is shown in a view square to it. */
public final class SlantedFaces {
    // A face with more holes than this has them called out, but not placed.
    private static final int MAX_PLACES = 6;

    private final Survey survey;
    private final Map<Face, List<Drilled>> holes = new LinkedHashMap<>();
    private int unplacedHoles;

    SlantedFaces(Survey survey) {
        this.survey = survey;
    }

    /** Takes a hole, and tells so, if it is drilled square into a flat face that can be seen along it. */
    boolean add(Drilled drilled, List<Face> own) {
        for (Drilled end : drilled.ends()) {
            Vector3d out = end.hole().axis().negate(new Vector3d());
            Optional<Face> mouth = own.stream()
                    .flatMap(face -> face.borders().stream())
                    .map(Face.Border::other)
                    .filter(face -> face.isFlat()
                            && !own.contains(face)
                            && face.normal().distance(out) < Line.PARALLEL)
                    .findFirst();
            if (mouth.isPresent() && survey.solid().isClear(end.centre().air(), out)) {
                // Faces that are parallel share a view.
                Face shared = holes.keySet().stream()
                        .filter(known -> known.normal().distance(out) < Line.PARALLEL)
                        .findFirst()
                        .orElse(mouth.orElseThrow());
                holes.computeIfAbsent(shared, face -> new ArrayList<>()).add(end);
                return true;
            }
        }
        return false;
    }

    /** Returns the faces, that with the most holes first. */
    public List<Face> faces() {
        return holes.keySet().stream()
                .sorted(Comparator.comparingInt(face -> -holeCount(face)))
                .toList();
    }

    public int holeCount(Face face) {
        return holesIn(face).stream().mapToInt(Drilled::count).sum();
    }

    private List<Drilled> holesIn(Face face) {
        return holes.getOrDefault(face, List.of());
    }

    /** Returns the callouts of a face's holes, and their places from two of its sides. */
    public List<SheetItem> dimensions(Face face, SheetView view) {
        List<Drilled> own = holesIn(face);
        List<SheetItem> items = new ArrayList<>();
        Drilled.byKind(own).forEach(alike -> items.add(Drilled.callout(view, alike.get(0), alike)));
        Vector3d first = sideOf(face);
        boolean placed = true;
        for (Vector3dc way : List.of(first, face.normal().cross(first))) {
            double side = face.range(way).getMin();
            Map<Long, Spot> places = new TreeMap<>();
            own.stream()
                    .map(Drilled::centre)
                    .forEachOrdered(spot -> places.putIfAbsent(
                            Math.round((spot.point().dot(way) - side) / (10 * survey.tolerance())), spot));
            placed &= places.size() <= MAX_PLACES;
            for (Spot centre : places.size() <= MAX_PLACES ? places.values() : List.<Spot>of()) {
                Vector3d foot =
                        new Vector3d(centre.point()).fma(side - centre.point().dot(way), way);
                items.add(SheetDimension.aligned(
                        view, face.inner().get(0).at(foot).anchor(), centre.anchor()));
            }
        }
        unplacedHoles += placed ? 0 : holeCount(face);
        return items;
    }

    /** Returns the axis that lies in a face, or else the direction of its longest straight side. */
    private Vector3d sideOf(Face face) {
        int axis = survey.axes().across(face.normal());
        return axis != Axes.NONE
                ? new Vector3d(survey.axes().get(axis))
                : face.borders().stream()
                        .map(border ->
                                border.points().get(1).sub(border.points().get(0), new Vector3d()))
                        .max(Comparator.comparingDouble(step -> (float) step.length()))
                        .orElseThrow()
                        .normalize();
    }

    /** Returns how many holes {@link #dimensions} has called out but not placed. */
    public int unplacedHoles() {
        return unplacedHoles;
    }
}
