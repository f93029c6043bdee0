package dev.burin.printing.drafting.internal.size;

import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.geometry.exact.ElementarySurface;
import dev.burin.geometry.exact.SphericalSurface;
import dev.burin.geometry.exact.ToroidalSurface;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The faces of one cylinder, which are one circle or arc in a view along it.
 *
 * @param sweep in degrees
 */
record Arc(List<Face> faces, int axis, double radius, double sweep) {
    // Vertices that are further apart than this have no face between them.
    private static final double MAX_FACET = 50;

    /** Returns the arcs of the cylinders that lie along an axis. */
    static List<Arc> among(Sizes sizes, List<Face> cylinders) {
        Survey survey = sizes.survey;
        ToDoubleFunction<Face> axisOf = face -> survey.axes().along(face.axis().direction());
        double apart = survey.solid().size();
        List<ToDoubleFunction<Face>> keys = new ArrayList<>(List.of(
                face -> apart * axisOf.applyAsDouble(face), Arc::radiusOf, face -> face.isConcave() ? apart : 0));
        for (int turn : new int[] {1, 2}) {
            keys.add(face -> survey.coordinate(face.axis().origin(), ((int) axisOf.applyAsDouble(face) + turn) % 3));
        }
        return sizes.bySizes(cylinders, keys).stream()
                .map(faces -> new Arc(
                        faces, (int) axisOf.applyAsDouble(faces.get(0)), radiusOf(faces.get(0)), sweepOf(faces)))
                .toList();
    }

    /** Returns the radius of a cylinder or a sphere, or of a torus's tube. */
    static double radiusOf(Face face) {
        ElementarySurface surface = face.surface();
        return surface instanceof CylindricalSurface cylinder
                ? cylinder.radius()
                : surface instanceof ToroidalSurface torus
                        ? torus.minorRadius()
                        : surface instanceof SphericalSurface sphere ? sphere.radius() : 0;
    }

    /** Returns the degrees from one end of some faces about one axis to the other. */
    static double sweepOf(List<Face> faces) {
        Line line = faces.get(0).axis();
        Vector3d zero = line.outTo(faces.get(0).inner().get(0).point());
        double[] angles = faces.stream()
                .flatMap(Face::spots)
                .mapToDouble(spot -> Math.toDegrees(zero.angleSigned(line.outTo(spot.point()), line.direction())))
                .sorted()
                .toArray();
        double gap = 360 + angles[0] - angles[angles.length - 1];
        for (int i = 1; i < angles.length; i++) {
            gap = Math.max(gap, angles[i] - angles[i - 1]);
        }
        return gap < MAX_FACET ? 360 : 360 - gap;
    }

    Face face() {
        return faces.get(0);
    }

    Spot centre() {
        return face().inner().get(0).at(face().axis().origin());
    }

    /** Returns where it runs smoothly on into other faces. */
    List<Face.Border> tangents() {
        return faces.stream()
                .flatMap(face -> face.borders().stream())
                .filter(border ->
                        border.isTangent() && border.runsAlong(face().axis().direction()))
                .toList();
    }

    /** Returns how many lengths of the cylinder there are. What a slit or a flat has parted is still one. */
    int count() {
        Vector3dc way = face().axis().direction();
        int count = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (DoubleSummaryStatistics range : faces.stream()
                .map(face -> face.range(way))
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .toList()) {
            count += range.getMin() > reached ? 1 : 0;
            reached = Math.max(reached, range.getMax());
        }
        return count;
    }

    boolean isHalf() {
        return Math.abs(sweep - 180) < 1;
    }

    /** Tells whether it is given by its diameter. */
    boolean isCircle() {
        return sweep > 190;
    }
}
