package dev.burin.feature;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Finds the patterns among like holes. Two equal steps between near neighbours give a shift or a turn, which is
 * repeated for as long as it leads to a hole. The longest runs are taken first.
 */
final class PatternFinder {
    private static final int NEIGHBOURS = 12;
    // Holes are evenly spaced to within this share of their pitch.
    private static final double EVEN = 1e-3;

    private record Run(List<Integer> members, boolean straight, boolean closed, double pitch) {}

    private final List<Hole> holes;
    private final List<Axis> axes;
    private final List<Vector3d> points;
    private final Bvh tree;

    private PatternFinder(List<Hole> holes, List<Axis> axes) {
        this.holes = holes;
        this.axes = axes;
        Vector3dc origin = holes.get(0).entry();
        points = holes.stream()
                .map(hole -> hole.entry().sub(origin, new Vector3d()))
                .toList();
        tree = Bvh.over(
                points.size(),
                (i, boxes, box) -> Boxes.addRoundedOutwards(boxes, box, points.get(i), points.get(i)),
                4);
    }

    /** @param axes those of the body's cylinders */
    static List<HolePattern> find(List<Hole> holes, List<Axis> axes) {
        return holes.size() < 3 ? List.of() : new PatternFinder(holes, axes).choose();
    }

    private List<HolePattern> choose() {
        List<List<Integer>> near =
                IntStream.range(0, points.size()).mapToObj(this::neighbours).toList();
        List<Run> runs = new ArrayList<>();
        for (int b = 0; b < points.size(); b++) {
            for (int a : near.get(b)) {
                for (int c : near.get(b)) {
                    follow(a, b, c).ifPresent(runs::add);
                }
            }
        }
        // A grid's rows go before the circles that happen to lie in it.
        runs.sort(Comparator.comparingInt((Run run) -> -run.members.size())
                .thenComparing(run -> !run.straight)
                .thenComparingDouble(run -> (float) run.pitch));
        var taken = new BitSet();
        List<HolePattern> patterns = new ArrayList<>();
        for (Run run : runs) {
            if (run.members.stream().noneMatch(taken::get)) {
                patternOf(run).ifPresent(pattern -> {
                    patterns.add(pattern);
                    run.members.forEach(taken::set);
                });
            }
        }
        return patterns;
    }

    /** Returns the run that starts with three holes, unless it is also found from another start. */
    private Optional<Run> follow(int a, int b, int c) {
        Vector3d step = points.get(b).sub(points.get(a), new Vector3d());
        Vector3d next = points.get(c).sub(points.get(b), new Vector3d());
        double slack = EVEN * step.length();
        if (a == c || Math.abs(step.length() - next.length()) > slack) {
            return Optional.empty();
        }
        boolean straight = step.distance(next) <= slack;
        var turn = straight
                ? new Matrix3d()
                : new Matrix3d()
                        .rotation(
                                step.angle(next),
                                step.cross(next, new Vector3d()).normalize());
        if (!turn.isFinite() || !leads(a, b, turn) || !leads(b, c, turn)) {
            return Optional.empty();
        }
        int before = at(turn.transformTranspose(step).negate().add(points.get(a)), slack);
        if (before >= 0 && (straight || before < a) && leads(before, a, turn)) {
            return Optional.empty();
        }
        List<Integer> members = new ArrayList<>(List.of(a, b, c));
        while (members.size() <= points.size()) {
            int last = members.get(members.size() - 1);
            points.get(last).sub(points.get(members.get(members.size() - 2)), next);
            int found = at(turn.transform(next).add(points.get(last)), slack);
            if (found < 0 || found == a || !leads(last, found, turn)) {
                return Optional.of(new Run(members, straight, found == a, step.length()));
            }
            members.add(found);
        }
        return Optional.empty();
    }

    private Optional<HolePattern> patternOf(Run run) {
        List<Hole> members = run.members.stream().map(holes::get).toList();
        int count = members.size();
        if (run.straight) {
            return Optional.of(new HolePattern.Linear(members));
        }
        Vector3dc first = members.get(0).entry();
        Vector3d u = members.get(count / 3).entry().sub(first, new Vector3d());
        Vector3d v = members.get(2 * count / 3).entry().sub(first, new Vector3d());
        Vector3d normal = u.cross(v, new Vector3d());
        Vector3d centre = v.mul(u.lengthSquared(), new Vector3d())
                .fma(-v.lengthSquared(), u)
                .cross(normal)
                .div(2 * normal.lengthSquared())
                .add(first);
        var axis = new Axis(centre, normal.normalize());
        double angle = run.closed
                ? 360.0 / count
                : Math.toDegrees(
                        first.sub(centre, u).angle(members.get(1).entry().sub(centre, v)));
        // Any square is a circle, and any two equal steps an arc. They count only around something round.
        boolean evident = (run.closed && count != 4) || count > 4;
        boolean meant = evident
                || axes.stream()
                        .anyMatch(other -> other.isAlong(normal) && other.distanceTo(centre) <= EVEN * run.pitch);
        boolean inGrid = at(centre.sub(holes.get(0).entry(), u), EVEN * run.pitch) >= 0 && count < holes.size() - 1;
        return meant && !inGrid && (run.closed || count * angle < 360)
                ? Optional.of(new HolePattern.Circular(members, axis, angle))
                : Optional.empty();
    }

    /** Tells whether a turn takes one hole's direction to another's. */
    private boolean leads(int from, int to, Matrix3dc turn) {
        return turn.transform(holes.get(from).axis(), new Vector3d())
                        .distance(holes.get(to).axis())
                <= 5 * Axis.PARALLEL;
    }

    private int at(Vector3dc point, double slack) {
        return within(point, slack).stream().findFirst().orElse(-1);
    }

    private List<Integer> neighbours(int hole) {
        Vector3dc point = points.get(hole);
        List<Integer> found = List.of();
        for (double reach = holes.get(hole).diameter();
                found.size() < Math.min(points.size(), NEIGHBOURS + 1);
                reach *= 2) {
            found = within(point, reach);
        }
        return found.stream()
                .filter(other -> other != hole)
                .sorted(Comparator.comparingDouble(other -> points.get(other).distance(point)))
                .limit(NEIGHBOURS)
                .toList();
    }

    private List<Integer> within(Vector3dc point, double reach) {
        List<Integer> found = new ArrayList<>();
        tree.traverse(node -> Boxes.distance(tree.boxes(), node, point) <= reach, hole -> {
            if (points.get(hole).distance(point) <= reach) {
                found.add(hole);
            }
        });
        return found;
    }
}
