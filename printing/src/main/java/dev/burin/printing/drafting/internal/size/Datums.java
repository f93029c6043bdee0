package dev.burin.printing.drafting.internal.size;

import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;

/** Where places along each axis are measured from. */
final class Datums {
    // A narrower hole than this share of the part is only for a screw.
    private static final double MIN_BORE = 0.2;

    private final Survey survey;
    private final List<List<Spot>> spots = new ArrayList<>();

    Datums(Survey survey, List<Face> faces) {
        this.survey = survey;
        for (int axis = 0; axis < 3; axis++) {
            spots.add(choose(axis, faces));
        }
    }

    /** Takes what a machinist would: a spindle, or else a flat side, a round side's centre, a bore or a broad face. */
    private List<Spot> choose(int axis, List<Face> faces) {
        Vector3dc way = survey.axes().get(axis);
        Spot any = survey.extremes(axis, false).get(0);
        Optional<Line> spindle = survey.spindle().filter(line -> Line.areSquare(line.direction(), way));
        if (spindle.isPresent()) {
            return List.of(any.at(spindle.orElseThrow().origin()));
        }
        List<Face> square = faces.stream()
                .filter(face -> face.isFlat() && Line.areParallel(face.normal(), way))
                .toList();
        double low = areaAt(square, axis, survey.end(axis, false));
        double high = areaAt(square, axis, survey.end(axis, true));
        double section = survey.extent((axis + 1) % 3) * survey.extent((axis + 2) % 3);
        if (Math.max(low, high) > 0.02 * section || survey.spindle().isPresent()) {
            return survey.extremes(axis, high > 1.5 * low);
        }
        Optional<Face> rim = faces.stream()
                .filter(face -> face.surface() instanceof CylindricalSurface
                        && isSame(2 * Arc.radiusOf(face), survey.extent(axis)))
                .filter(face -> Line.areSquare(face.axis().direction(), way) && Arc.sweepOf(List.of(face)) > 190)
                .findFirst();
        if (rim.isPresent()) {
            return List.of(any.at(rim.orElseThrow().axis().origin()));
        }
        Optional<Face> broadest = square.stream().max(Comparator.comparingDouble(face -> (float) face.area()));
        Optional<Face> bore = faces.stream()
                .filter(face -> face.surface() instanceof CylindricalSurface && face.isConcave())
                .filter(face -> survey.axes().along(face.axis().direction()) != Axes.NONE)
                .filter(face ->
                        2 * Arc.radiusOf(face) > MIN_BORE * Math.min(survey.extent(axis), acrossBoth(axis, face)))
                .filter(face -> Line.areSquare(face.axis().direction(), way) && Arc.sweepOf(List.of(face)) > 350)
                .max(Comparator.comparingDouble(face -> (float) face.area()));
        if (bore.isPresent()
                && broadest.filter(face -> face.area() > 0.25 * section).isEmpty()) {
            return List.of(any.at(bore.orElseThrow().axis().origin()));
        }
        return broadest.filter(face -> face.area() > 0.1 * section)
                .map(Face::rim)
                .orElseGet(() -> survey.extremes(axis, high > low));
    }

    /** Returns the part's extent square to both an axis and a bore. */
    private double acrossBoth(int axis, Face bore) {
        int own = survey.axes().along(bore.axis().direction());
        return own == axis ? 0 : survey.extent(3 - axis - own);
    }

    private double areaAt(List<Face> square, int axis, double value) {
        return square.stream()
                .filter(face -> isSame(survey.coordinate(face.inner().get(0).point(), axis), value))
                .mapToDouble(Face::area)
                .sum();
    }

    double at(int axis) {
        return survey.coordinate(spots.get(axis).get(0).point(), axis);
    }

    /** Returns the datum's point that is nearest to another as a view sees them. */
    Spot nearest(int axis, Vector3dc point, Outlook outlook) {
        return nearest(spots.get(axis), 3 - axis - outlook.axis(), point, outlook);
    }

    /** Returns the spot that is nearest to a point along one axis, and if it can be, that is not cut away. */
    static Spot nearest(List<Spot> among, int along, Vector3dc point, Outlook outlook) {
        Survey survey = outlook.survey();
        return among.stream()
                .min(Comparator.comparing((Spot spot) -> !outlook.keeps(spot.point()))
                        .thenComparingDouble(spot ->
                                Math.abs(survey.coordinate(spot.point(), along) - survey.coordinate(point, along))))
                .orElseThrow();
    }

    boolean isSame(double one, double other) {
        return Math.abs(one - other) <= survey.tolerance();
    }

    boolean isEnd(int axis, double value) {
        return isSame(value, survey.end(axis, false)) || isSame(value, survey.end(axis, true));
    }

    /** Tells whether a place needs no dimension: it is the datum's, or the overall size gives it. */
    boolean isGiven(int axis, double value) {
        boolean fromMiddle = isSame(at(axis), survey.middle(axis));
        return isSame(value, at(axis))
                || (isEnd(axis, value)
                        && (isEnd(axis, at(axis)) || fromMiddle || isSame(value, survey.end(axis, true))));
    }
}
