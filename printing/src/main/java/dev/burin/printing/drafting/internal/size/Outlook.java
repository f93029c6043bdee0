package dev.burin.printing.drafting.internal.size;

import dev.burin.geometry.Plane;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A view that might be drawn.
 *
 * @param sign 1 if the eye is on the high side of the axis, and otherwise -1
 * @param cut where along the axis a section cuts
 * @param seesHidden whether hidden lines will do
 */
public record Outlook(Survey survey, int axis, int sign, OptionalDouble cut, boolean seesHidden) {
    // A face is taken to go on between vertices that are up to so many radians apart.
    private static final double MAX_FACET = Math.toRadians(50);

    /** Returns the uncut view from the nearest direction along an axis. */
    public static Outlook from(Survey survey, Vector3dc towardEye) {
        int axis = survey.axes().nearest(towardEye);
        int sign = towardEye.dot(survey.axes().get(axis)) < 0 ? -1 : 1;
        return new Outlook(survey, axis, sign, OptionalDouble.empty(), false);
    }

    public Outlook cutAt(double coordinate) {
        return new Outlook(survey, axis, sign, OptionalDouble.of(coordinate), seesHidden);
    }

    public Outlook withHiddenLines() {
        return new Outlook(survey, axis, sign, cut, true);
    }

    public Vector3d towardEye() {
        return survey.axes().get(axis).mul(sign, new Vector3d());
    }

    /** Returns a section's plane. */
    public Optional<Plane> plane() {
        return cut.stream()
                .mapToObj(at -> {
                    Vector3dc middle = survey.solid().bounds().center();
                    double off = at - survey.coordinate(middle, axis);
                    return Plane.of(middle.fma(off, survey.axes().get(axis), new Vector3d()), towardEye());
                })
                .findFirst();
    }

    /** Tells whether a point is left by the cut, if there is one. */
    boolean keeps(Vector3dc point) {
        return depthOf(point) >= -survey.tolerance();
    }

    private double depthOf(Vector3dc point) {
        return cut.isEmpty() ? Double.POSITIVE_INFINITY : sign * (cut.getAsDouble() - survey.coordinate(point, axis));
    }

    public boolean shows(Spot spot) {
        double depth = depthOf(spot.air());
        return keeps(spot.point())
                && (seesHidden || depth <= 0 || survey.solid().distance(spot.air(), towardEye(), depth) >= depth);
    }

    /** Tells whether there is nothing behind a spot either, so that it is on the outline. */
    boolean outlines(Spot spot) {
        return survey.solid().isClear(spot.air(), towardEye().negate());
    }

    /** Returns how far out from the view's middle a point is along an axis, from 0 to 1. */
    double outness(Vector3dc point, int along) {
        return Math.abs(survey.coordinate(point, along) - survey.middle(along))
                / Math.max(survey.extent(along) / 2, survey.tolerance());
    }

    /** Returns how good a point is for a leader, from 0 to 1: the nearer to a corner, the shorter that is. */
    double cornerness(Vector3dc point) {
        return (outness(point, (axis + 1) % 3) + outness(point, (axis + 2) % 3)) / 2;
    }

    /** Returns the spot that shows and is nearest to the edge of the view along an axis. */
    Optional<Spot> outermost(Stream<Spot> spots, int along) {
        List<Spot> kept = spots.filter(spot -> keeps(spot.point()))
                .sorted(Comparator.comparingDouble(spot -> -(float) outness(spot.point(), along)))
                .toList();
        // The vertices round a hole in a face are many, and much alike.
        int stride = 1 + kept.size() / 24;
        return IntStream.range(0, kept.size())
                .filter(i -> i < 8 || i % stride == 0)
                .mapToObj(kept::get)
                .filter(this::shows)
                .findFirst();
    }

    /** Returns a visible point on the profile of a round face that is seen from the side. */
    Optional<Spot> profileOf(Face face) {
        Line line = face.axis();
        if (!Line.areSquare(line.direction(), towardEye())) {
            return Optional.empty();
        }
        Vector3d side = line.direction().cross(towardEye(), new Vector3d());
        double radius = face.spots()
                .mapToDouble(spot -> line.distanceTo(spot.point()))
                .average()
                .orElseThrow();
        DoubleSummaryStatistics heights = face.range(line.direction());
        double up = (heights.getMin() + heights.getMax()) / 2 - line.origin().dot(line.direction());
        return Stream.of(side, side.negate(new Vector3d()))
                .filter(way -> reaches(face.anglesFrom(way)))
                .map(way -> face.spotNear(
                        new Vector3d(line.origin()).fma(up, line.direction()).fma(radius, way)))
                .filter(this::shows)
                .max(Comparator.comparingDouble(spot -> (float) cornerness(spot.point())));
    }

    private static boolean reaches(double[] angles) {
        int at = Arrays.binarySearch(angles, 0);
        int next = at < 0 ? -at - 1 : at;
        double after = next < angles.length ? angles[next] : Math.PI;
        double before = next > 0 ? angles[next - 1] : -Math.PI;
        return Math.min(after, -before) < Line.PARALLEL || after - before < MAX_FACET;
    }

    /** Returns a visible point on a face that is seen edge on, as near to the middle of its line as can be. */
    Optional<Spot> edgeOf(Face face) {
        Vector3d middle = survey.middleOf(face);
        Vector3d reach = towardEye().mul(0.45 * face.extent(towardEye()));
        Stream<Spot> middles = Stream.of(middle.add(reach, new Vector3d()), middle.sub(reach, new Vector3d()))
                .map(face::spotNear);
        // The middle of a box round a whole cylinder is on its axis, and so near no side of it.
        boolean whole = face.isRevolved() && face.axis().distanceTo(middle) < 10 * survey.tolerance();
        return Stream.concat(whole ? Stream.empty() : middles, face.inner().stream())
                .filter(this::shows)
                .findFirst();
    }
}
