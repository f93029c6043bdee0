package dev.burin.printing.drafting.internal.part;

import dev.burin.geometry.exact.CoordinateSystem;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Three right-handed unit directions that a part's views are square to. */
public record Axes(List<Vector3dc> directions) {
    public static final Axes WORLD =
            new Axes(List.of(new Vector3d(1, 0, 0), new Vector3d(0, 1, 0), new Vector3d(0, 0, 1)));
    /** What {@link #along} and {@link #across} give for a direction that is askew. */
    public static final int NONE = -1;

    private static final int CANDIDATES = 8;
    // The axes that the part was modelled in are kept unless others suit it much better.
    private static final double LOYALTY = 0.7;
    // With less of its area than this on planes and round faces, a shape does not say how it lies.
    private static final double MIN_REGULAR = 0.1;

    /** The area of the faces that are square to a direction, or turned about it. */
    private record Vote(Vector3dc direction, double area) {}

    /** Returns axes of which the first is given, and the second is as near to another direction as can be. */
    public static Axes of(Vector3dc first, Vector3dc toward) {
        CoordinateSystem system = CoordinateSystem.of(new Vector3d(), first, toward);
        return new Axes(List.of(system.zAxis(), system.xAxis(), system.yAxis()));
    }

    /** Returns the axes that suit some faces, named as nearly as can be like those that they were modelled in. */
    public static Axes suiting(List<Face> faces, Axes modelled) {
        List<Vote> votes = votes(faces);
        List<Vote> leading = votes.subList(0, Math.min(CANDIDATES, votes.size()));
        Axes best = modelled;
        double most = Math.max(
                modelled.score(votes) / LOYALTY,
                MIN_REGULAR * faces.stream().mapToDouble(Face::area).sum());
        for (Vote first : leading) {
            Vector3dc spare = modelled.get((modelled.nearest(first.direction) + 1) % 3);
            Stream<Vector3dc> square =
                    votes.stream().map(Vote::direction).filter(second -> Line.areSquare(first.direction, second));
            for (Vector3dc second :
                    Stream.concat(Stream.of(spare), square.limit(CANDIDATES)).toList()) {
                Axes axes = of(first.direction, second);
                if (axes.score(votes) > most * (1 + 1e-6)) {
                    most = axes.score(votes);
                    best = axes;
                }
            }
        }
        // Large faces along one axis say nothing of how the part is turned about it.
        return best.turnedToSuit(votes).namedLike(modelled);
    }

    private Axes turnedToSuit(List<Vote> votes) {
        if (votes.isEmpty() || along(votes.get(0).direction) == NONE) {
            return this;
        }
        Vector3dc main = get(along(votes.get(0).direction));
        List<Vote> round = votes.stream()
                .filter(vote -> Line.areSquare(main, vote.direction))
                .toList();
        double least = Math.max(score(round) / LOYALTY, LOYALTY * MIN_REGULAR * votes.get(0).area / 10);
        return round.stream()
                .limit(CANDIDATES)
                .map(vote -> of(main, vote.direction))
                .filter(axes -> axes.score(round) > least && score(round) < 0.25 * axes.score(round))
                .max(Comparator.comparingDouble(axes -> (float) axes.score(round)))
                .orElse(this);
    }

    private static List<Vote> votes(List<Face> faces) {
        Map<List<Long>, Vote> votes = new LinkedHashMap<>();
        faces.stream()
                .filter(face -> face.isFlat() || face.isRevolved())
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .forEachOrdered(face -> {
                    Vector3d way = face.isFlat()
                            ? face.normal()
                            : new Vector3d(face.axis().direction());
                    // No regular layout has a direction square to this one, so opposites always meet.
                    way.mul(Math.signum(way.dot(0.5377, 0.3188, 0.7806)));
                    votes.merge(
                            List.of(Math.round(300 * way.x), Math.round(300 * way.y), Math.round(300 * way.z)),
                            new Vote(way, face.area()),
                            (old, more) -> new Vote(old.direction, old.area + more.area));
                });
        return votes.values().stream()
                .sorted(Comparator.comparingDouble(vote -> -vote.area))
                .toList();
    }

    private double score(List<Vote> votes) {
        return votes.stream()
                .filter(vote -> along(vote.direction) != NONE)
                .mapToDouble(Vote::area)
                .sum();
    }

    /** Returns the same three lines, ordered and pointed as nearly as can be like some others. */
    public Axes namedLike(Axes other) {
        int z = nearest(other.get(2));
        Vector3dc one = get((z + 1) % 3);
        Vector3dc two = get((z + 2) % 3);
        Vector3dc x = Math.abs(one.dot(other.get(0))) >= Math.abs(two.dot(other.get(0))) ? one : two;
        Vector3d first = x.mul(x.dot(other.get(0)) < 0 ? -1 : 1, new Vector3d());
        Vector3d third = get(z).mul(get(z).dot(other.get(2)) < 0 ? -1 : 1, new Vector3d());
        return new Axes(List.of(first, third.cross(first, new Vector3d()), third));
    }

    public Vector3dc get(int axis) {
        return directions.get(axis);
    }

    /** Returns the axis that is most nearly along a direction. */
    public int nearest(Vector3dc direction) {
        return new Vector3d(get(0).dot(direction), get(1).dot(direction), get(2).dot(direction)).maxComponent();
    }

    /** Returns the direction along an axis that is nearest to another. */
    public Vector3d snap(Vector3dc direction) {
        Vector3dc axis = get(nearest(direction));
        return axis.mul(Math.signum(axis.dot(direction)), new Vector3d());
    }

    /** Returns the axis that a direction lies along, either way. */
    public int along(Vector3dc direction) {
        int axis = nearest(direction);
        return Line.areParallel(get(axis), direction) ? axis : NONE;
    }

    /** Returns the first axis that a direction is square to. */
    public int across(Vector3dc direction) {
        return IntStream.range(0, 3)
                .filter(axis -> Line.areSquare(get(axis), direction))
                .findFirst()
                .orElse(NONE);
    }
}
