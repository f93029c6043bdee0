package dev.burin.printing.drafting.internal.size;

import dev.burin.geometry.exact.ConicalSurface;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drawing.SheetDimension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Slanted flats and tapers. Each is a straight line in some view, and is given by its angle and one end if the angle is
 * a round number, and otherwise by both ends.
 */
final class SlopeSizes {
    // A share of the part's size.
    private static final double MAX_FACET = 0.04;
    private static final double MAX_FACET_BEND = Math.toRadians(20);

    // More like faces than this are a knurl, a lattice or a gear, which nobody dimensions face by face.
    private static final int MAX_ALIKE = 16;

    /** One end of a slanted flat, and the square face that it meets there, if any. */
    private record End(Spot spot, Optional<Face> square) {}

    /** A flat whose angle is taken at an end, or a cone. */
    private record Slope(
            Face face, double degrees, @Nullable End end) {}

    private final Sizes sizes;
    private final Survey survey;

    private SlopeSizes(Sizes sizes) {
        this.sizes = sizes;
        survey = sizes.survey;
    }

    static void add(Sizes sizes) {
        var slopes = new SlopeSizes(sizes);
        Axes axes = sizes.survey.axes();
        List<Slope> angled = new ArrayList<>();
        List<Face> slanted = sizes.untaken(face -> face.isFlat()
                ? axes.across(face.normal()) != Axes.NONE && !slopes.isFacet(face)
                : face.surface() instanceof ConicalSurface
                        && axes.along(face.axis().direction()) != Axes.NONE);
        for (List<Face> alike : sizes.bySize(slanted, face -> Math.sqrt(face.area()))) {
            if (alike.size() <= MAX_ALIKE) {
                alike.forEach(
                        face -> (face.isFlat() ? slopes.addFlat(face) : slopes.addCone(face)).ifPresent(angled::add));
                sizes.take(alike);
            }
        }
        angled.stream()
                .collect(Collectors.groupingBy(
                        slope -> List.of(Math.round(2 * slope.degrees), slope.face.isFlat()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(slopes::addAngle);
    }

    /** Tells whether a flat is only one of the narrow strips that stand for a curve. */
    private boolean isFacet(Face face) {
        Vector3d run = face.normal().cross(survey.axes().get(survey.axes().across(face.normal())));
        return face.extent(run) < MAX_FACET * survey.solid().size()
                && face.borders().stream()
                        .map(Face.Border::other)
                        .anyMatch(next -> next.isFlat() && next.normal().angle(face.normal()) < MAX_FACET_BEND);
    }

    private static boolean isRound(double degrees) {
        return Math.abs(2 * degrees - Math.rint(2 * degrees)) < 0.02;
    }

    private Optional<Slope> addFlat(Face face) {
        int edgeOn = survey.axes().across(face.normal());
        Vector3d run = face.normal().cross(survey.axes().get(edgeOn));
        List<End> ends = new ArrayList<>();
        for (Vector3dc way : List.of(run, run.negate(new Vector3d()))) {
            Spot end = Collections.max(
                    face.rim(), Comparator.comparingDouble(spot -> spot.point().dot(way)));
            Optional<Face> next = beyond(face, end, run, edgeOn);
            Spot corner = next.filter(Face::isFlat)
                    .map(other -> corner(end, run, other))
                    .orElse(end);
            // An end that runs off an arc is placed by that.
            if (next.filter(Face::isRevolved).isEmpty() && survey.isNear(corner.point())) {
                ends.add(new End(corner, next.filter(other -> survey.axes().along(other.normal()) != Axes.NONE)));
            }
        }
        // The end to measure from is one on a square face, and better still at a round distance along it.
        Optional<End> start = ends.stream()
                .filter(end -> end.square.isPresent())
                .min(Comparator.comparingInt(end -> awkwardness(end.spot.point())));
        Optional<Slope> angled = start.map(end -> {
                    double degrees = Math.toDegrees(
                            face.normal().angle(end.square.orElseThrow().normal()));
                    return new Slope(face, Math.min(degrees, 180 - degrees), end);
                })
                .filter(slope -> isRound(slope.degrees));
        List<Consumer<ViewSizes>> writers = new ArrayList<>();
        for (End end : angled.isPresent() ? List.of(start.orElseThrow()) : ends) {
            int known =
                    end.square.map(flat -> survey.axes().along(flat.normal())).orElse(Axes.NONE);
            IntStream.range(0, 3)
                    .filter(axis -> axis != edgeOn && axis != known)
                    .forEach(axis -> writers.add(view -> view.place(axis, end.spot)));
        }
        addEnds(face, writers);
        return angled;
    }

    /** Returns how many of a point's distances from the datums need more than three digits. */
    private int awkwardness(Vector3dc point) {
        return (int) IntStream.range(0, 3)
                .mapToDouble(
                        axis -> survey.coordinate(point, axis) - sizes.datums().at(axis))
                .filter(distance ->
                        !sizes.datums().isSame(distance, new BigDecimal(distance, new MathContext(3)).doubleValue()))
                .count();
    }

    /** Returns the face that goes on from one end of a slope: past a fillet, the flat on its other side. */
    private Optional<Face> beyond(Face face, Spot end, Vector3dc run, int edgeOn) {
        Vector3dc depth = survey.axes().get(edgeOn);
        return face.borders().stream()
                .filter(border -> border.runsAlong(depth)
                        && sizes.datums()
                                .isSame(
                                        border.points().get(0).dot(run),
                                        end.point().dot(run)))
                .filter(border -> border.other().isFlat()
                        || (border.isTangent() && border.other().isRevolved()))
                .map(Face.Border::other)
                .findFirst()
                .map(next -> next.isFlat() || Arc.sweepOf(List.of(next)) >= 170
                        ? next
                        : next.borders().stream()
                                .filter(border -> border.isTangent() && border.runsAlong(depth))
                                .map(Face.Border::other)
                                .filter(other -> other.isFlat() && !Line.areParallel(other.normal(), face.normal()))
                                .findFirst()
                                .orElse(next));
    }

    /** Returns where a slope would meet another flat if there were no fillet between them. */
    private static Spot corner(Spot end, Vector3dc run, Face flat) {
        double gap =
                flat.inner().get(0).point().sub(end.point(), new Vector3d()).dot(flat.normal());
        double closing = run.dot(flat.normal());
        return Math.abs(closing) < Line.PARALLEL ? end : end.at(new Vector3d(end.point()).fma(gap / closing, run));
    }

    private Optional<Slope> addCone(Face face) {
        Line line = face.axis();
        int axis = survey.axes().along(line.direction());
        double degrees = 2 * ((ConicalSurface) Objects.requireNonNull(face.surface())).halfAngle();
        Comparator<Spot> wider = Comparator.comparingDouble(spot -> line.distanceTo(spot.point()));
        List<Spot> ends = face.spots().sorted(wider.reversed()).toList();
        List<Consumer<ViewSizes>> writers = new ArrayList<>();
        for (Spot end : isRound(degrees) ? ends.subList(0, 1) : List.of(ends.get(0), ends.get(ends.size() - 1))) {
            double radius = line.distanceTo(end.point());
            boolean atShoulder = face.borders().stream()
                    .filter(border -> border.other().isFlat() || border.isTangent())
                    .anyMatch(border -> border.points().stream()
                            .allMatch(point -> sizes.datums()
                                    .isSame(survey.coordinate(point, axis), survey.coordinate(end.point(), axis))));
            if (!atShoulder) {
                writers.add(view ->
                        view.place(axis, end.at(line.foot(end.point()).fma(radius, sideOf(line, view)))));
            }
            boolean known = face.borders().stream()
                    .anyMatch(border -> border.isTangent()
                            || (border.other().surface() instanceof CylindricalSurface cylinder
                                    && sizes.datums().isSame(cylinder.radius(), radius)));
            boolean overall = survey.isTurned(face)
                    && sizes.datums()
                            .isSame(2 * radius, Math.max(survey.extent((axis + 1) % 3), survey.extent((axis + 2) % 3)));
            if (!known && !overall && Arc.sweepOf(List.of(face)) > 190) {
                writers.add(view -> {
                    Vector3d out = sideOf(line, view).mul(radius);
                    Vector3d centre = line.foot(end.point());
                    view.add(view.between(end.at(centre.sub(out, new Vector3d())), end.at(centre.add(out)))
                            .withPrefix("Ø"));
                });
            }
        }
        addEnds(face, writers);
        return isRound(degrees) ? Optional.of(new Slope(face, degrees, null)) : Optional.empty();
    }

    private static Vector3d sideOf(Line axis, ViewSizes view) {
        return axis.direction().cross(view.outlook().towardEye(), new Vector3d());
    }

    /** A flat must show from end to end, or its corners would be dimensioned unseen. */
    private Optional<Spot> sight(Outlook outlook, Face face) {
        return ChamferSizes.sight(outlook, face).filter(spot -> {
            if (!face.isFlat()) {
                return true;
            }
            Vector3d run = face.normal().cross(outlook.towardEye());
            DoubleSummaryStatistics range = face.range(run);
            return DoubleStream.of(range.getMin(), range.getMax())
                    .allMatch(end -> face.rim().stream()
                            .filter(corner ->
                                    Math.abs(corner.point().dot(run) - end) < 0.2 * (range.getMax() - range.getMin()))
                            .limit(16)
                            .anyMatch(outlook::shows));
        });
    }

    /** Even a slope whose ends are known needs a view that shows it. */
    private void addEnds(Face face, List<Consumer<ViewSizes>> writers) {
        sizes.add(new Size(
                sizes.weightOf(1, List.of(face)),
                writers.size(),
                List.of(survey.middleOf(face)),
                outlook -> sight(outlook, face)
                        .map(spot -> new Size.Sighting(0, view -> writers.forEach(writer -> writer.accept(view))))));
    }

    /** Returns the point of a square face, or of its extension, that makes an acute angle with a point of a slope. */
    private static Spot acuteSide(End end, Spot onSlope) {
        return end.square.orElseThrow().spotNear(onSlope.point());
    }

    private void addAngle(List<Slope> alike) {
        sizes.add(Size.ofAny(
                sizes.weightOf(1.5, alike.stream().map(Slope::face).toList()),
                alike,
                slope -> survey.middleOf(slope.face),
                (outlook, slope) -> sight(outlook, slope.face)
                        .map(spot -> new Size.Sighting(outlook.cornerness(spot.point()), view -> {
                            End end = slope.end;
                            SheetDimension angle = end == null
                                    ? SheetDimension.angle(view.view(), spot.anchor())
                                    : SheetDimension.angle(
                                            view.view(),
                                            spot.anchor(),
                                            acuteSide(end, spot).anchor());
                            view.addTypical(angle, alike.size(), alike.size() <= 4);
                        }))));
    }
}
