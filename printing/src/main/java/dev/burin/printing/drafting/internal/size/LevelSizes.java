package dev.burin.printing.drafting.internal.size;

import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/**
 * Steps, pockets and shoulders. The flat faces at one level of an axis share one dimension: from the datum, or from the
 * wall that they face.
 */
final class LevelSizes {
    // Walls belong together if they face each other over this share of each.
    private static final double MIN_OVERLAP = 0.8;

    // The wall that one faces is sought among so many of the levels before it.
    private static final int MAX_BETWEEN = 24;

    private record Level(double at, List<Face> faces) {}

    /** The two walls of a pocket, a groove or a tongue. */
    private record Width(Face near, Face far, double size) {}

    private final Sizes sizes;
    private final Survey survey;
    private final int axis;
    private final Vector3dc way;

    private LevelSizes(Sizes sizes, int axis) {
        this.sizes = sizes;
        this.axis = axis;
        survey = sizes.survey;
        way = survey.axes().get(axis);
    }

    static void add(Sizes sizes) {
        for (int axis = 0; axis < 3; axis++) {
            new LevelSizes(sizes, axis).add();
        }
    }

    private void add() {
        Datums datums = sizes.datums();
        List<Face> square = sizes.untaken(face -> face.isFlat() && Line.areParallel(face.normal(), way));
        sizes.take(square);
        List<Level> levels = sizes.bySize(square, this::levelOf).stream()
                .map(faces -> new Level(levelOf(faces.get(0)), faces))
                .filter(level -> !datums.isGiven(axis, level.at))
                .sorted(Comparator.comparingDouble(level -> (float) Math.abs(level.at - datums.at(axis))))
                .toList();
        List<Width> widths = new ArrayList<>();
        List<Level> placed = new ArrayList<>();
        for (Level level : levels) {

            Optional<Level> mate = placed.stream()
                    .skip(Math.max(0, placed.size() - MAX_BETWEEN))
                    .filter(near -> level.faces.stream()
                            .allMatch(face -> wallFacing(face, near).isPresent()))
                    .findFirst();
            if (mate.isEmpty()) {
                placed.add(level);
                continue;
            }
            Level near = mate.orElseThrow();
            level.faces.forEach(face ->
                    widths.add(new Width(wallFacing(face, near).orElseThrow(), face, Math.abs(level.at - near.at))));
            if (isCentred(near.at, level.at)) {
                placed.remove(near);
            }
        }
        placed.forEach(level -> sizes.add(new Size(
                sizes.weightOf(3, level.faces),
                1,
                level.faces.stream().limit(3).<Vector3dc>map(this::insideOf).toList(),
                outlook -> sight(outlook, level.faces.stream().limit(8))
                        .map(spot -> new Size.Sighting(merit(outlook, spot), view -> view.place(axis, spot))))));
        sizes.bySize(widths, Width::size).forEach(this::addWidth);
    }

    private double levelOf(Face face) {
        return face.inner().get(0).point().dot(way);
    }

    /** Returns the middle of a face, unless that is off it, as it is for a ring. */
    private Vector3dc insideOf(Face face) {
        Spot middle = face.spotNear(survey.middleOf(face));
        double reach = 2 * middle.air().distance(middle.point());
        boolean on = survey.solid().distance(middle.air(), face.normal().negate(), reach) < reach;
        return on || face.borders().size() > 1
                ? middle.point()
                : face.inner().get(0).point();
    }

    /** Tells whether two levels lie either side of a datum that is an axis, which places both. */
    private boolean isCentred(double one, double other) {
        return sizes.datums().isSame((one + other) / 2, sizes.datums().at(axis));
    }

    private Optional<Face> wallFacing(Face face, Level other) {
        double step = other.at - levelOf(face);
        boolean centred = isCentred(other.at, levelOf(face));
        return other.faces.stream()
                .limit(16)
                .filter(wall -> wall.normal().dot(face.normal()) < 0 && overlap(face, wall))
                .filter(wall -> centred || isAirBetween(face, step))
                .findFirst();
    }

    private boolean isAirBetween(Face face, double step) {
        double across = step * face.normal().dot(way);
        return across > 0
                && face.inner().stream()
                        .anyMatch(spot -> survey.solid().distance(spot.air(), face.normal(), across) > 0.9 * across);
    }

    private boolean overlap(Face one, Face other) {
        return IntStream.of(1, 2).allMatch(turn -> {
            Vector3dc along = survey.axes().get((axis + turn) % 3);
            DoubleSummaryStatistics a = one.range(along);
            DoubleSummaryStatistics b = other.range(along);
            return Math.min(a.getMax(), b.getMax()) - Math.max(a.getMin(), b.getMin())
                    >= MIN_OVERLAP * Math.max(a.getMax() - a.getMin(), b.getMax() - b.getMin());
        });
    }

    private void addWidth(List<Width> alike) {
        List<Face> walls = alike.stream().map(Width::far).toList();
        // Walls that a crossing groove has parted are still those of one feature.
        int count = sizes.bySize(walls, this::levelOf).size();
        sizes.add(Size.ofAny(
                sizes.weightOf(4, walls),
                alike,
                width -> insideOf(width.far),
                (outlook, width) -> sight(outlook, Stream.of(width.far))
                        .map(far -> new Size.Sighting(merit(outlook, far), view -> {
                            Spot near =
                                    Datums.nearest(width.near.rim(), 3 - axis - outlook.axis(), far.point(), outlook);
                            view.add(view.along(axis, near, far), count);
                        }))));
    }

    private Optional<Spot> sight(Outlook outlook, Stream<Face> faces) {
        return outlook.axis() == axis
                ? Optional.empty()
                : outlook.outermost(faces.flatMap(Face::spots), 3 - axis - outlook.axis());
    }

    /** A step is best stated where it shapes the outline, and with a short line; a pocket's sides, in its plan. */
    private double merit(Outlook outlook, Spot spot) {
        double within = outlook.cut().isPresent() && survey.spindle().isEmpty() ? -0.5 : 0;
        return (outlook.outlines(spot) ? 1 : within) + 0.3 * outlook.outness(spot.point(), 3 - axis - outlook.axis());
    }
}
