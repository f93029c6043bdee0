package dev.burin.assembly.internal.explode;

import dev.burin.assembly.internal.explode.Sequence.Removal;
import dev.burin.geometry.Bounds;
import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds how far each unit of a level must go to stand clear of those that leave after it. */
final class Spacing {
    // The gap behind a unit grows with its width, since a wide one hides more, and with the size of the assembly.
    private static final double GAP_PER_WIDTH = 0.25;
    private static final double GAP_PER_ASSEMBLY = 0.06;
    // Bodies that pass each other stay this share of the moving one's size apart.
    private static final double MARGIN = 0.005;

    /**
     * Where a unit goes, in the world.
     *
     * @param ride how far it is carried by what holds it
     * @param travel how far it then goes by itself
     * @param mate the point that leaves the trail line, as assembled
     */
    record Move(Unit unit, Vector3dc ride, Vector3dc travel, Vector3dc mate) {}

    private final Level level;
    private final Bvh bvh;
    // The boxes of the bodies that have been placed, and of the hierarchy's nodes over just those.
    private final float[] placed;
    private final float[] nodes;
    private final int[] placeInOrder;
    private final Vector3d[] offsets;
    private final List<Move> moves = new ArrayList<>();

    private Spacing(Level level) {
        this.level = level;
        bvh = level.bvh;
        placed = Boxes.empty(level.bodies.size());
        nodes = Boxes.empty(bvh.boxes().length / 6);
        placeInOrder = new int[level.bodies.size()];
        for (int place = 0; place < placeInOrder.length; place++) {
            placeInOrder[bvh.order()[place]] = place;
        }
        offsets = new Vector3d[level.units.size()];
        Arrays.setAll(offsets, unit -> new Vector3d());
    }

    /** Spaces a level whose subassemblies have been spaced, and adds the moves to its bodies' offsets. */
    static List<Move> of(Level level, List<Removal> removals, TaskContext context) {
        var spacing = new Spacing(level);
        spacing.place(removals.get(removals.size() - 1), new Vector3d(), new Vector3d());
        for (int end = removals.size() - 1; end > 0; ) {
            context.checkCancelled();
            int start = end - 1;
            while (start > 0 && spacing.areAlike(removals.get(start - 1), removals.get(start))) {
                start--;
            }
            spacing.placeInLine(removals.subList(start, end));
            end = start;
        }
        return spacing.moves;
    }

    /** Returns how far a box reaches along a direction. */
    static double reach(Bounds box, Vector3dc direction) {
        return box.center().dot(direction) + box.size().dot(direction.absolute(new Vector3d())) / 2;
    }

    private boolean areAlike(Removal one, Removal other) {
        double ratio = level.units.get(one.unit()).area / level.units.get(other.unit()).area;
        return Math.abs(ratio - 1) < 1e-3
                && one.direction().equals(other.direction(), Axes.TOLERANCE)
                && !one.holders().isEmpty()
                && !other.holders().isEmpty()
                && one.holders().get(0).equals(other.holders().get(0));
    }

    /** A set of screws stands in line, as far out as the furthest must go. */
    private void placeInLine(List<Removal> alike) {
        double common = 0;
        for (Removal removal : alike) {
            common = Math.max(common, clearance(removal, carried(removal)));
        }
        for (int index = alike.size() - 1; index >= 0; index--) {
            Removal removal = alike.get(index);
            if (removal.stranded() && isClear(removal.unit())) {
                place(removal, new Vector3d(), new Vector3d());
                continue;
            }
            Vector3dc direction = removal.direction();
            Vector3d ride = carried(removal);
            double distance = Math.max(common, clearance(removal, ride));
            // The trail of a bolt starts in the last of the parts that it went through.
            double back = removal.holders().stream()
                    .mapToDouble(holder -> ride.dot(direction) - offsets[holder].dot(direction))
                    .max()
                    .orElse(0);
            place(removal, ride.fma(-back, direction), direction.mul(back + distance, new Vector3d()));
        }
    }

    private Vector3d carried(Removal removal) {
        return removal.holders().isEmpty()
                ? new Vector3d()
                : new Vector3d(offsets[removal.holders().get(0)]);
    }

    /** Returns how far a unit must go from where it is carried, to be a gap beyond all that lies in its path. */
    private double clearance(Removal removal, Vector3dc ride) {
        Vector3dc direction = removal.direction();
        double travel = passage(removal.unit(), ride, direction);
        Bounds own = level.unitBounds[removal.unit()];
        double width = own.size()
                .cross(direction.absolute(new Vector3d()), new Vector3d())
                .length();
        return travel + GAP_PER_WIDTH * width + Math.min(GAP_PER_ASSEMBLY * level.bounds.diagonal(), own.diagonal());
    }

    private boolean isClear(int unit) {
        return passage(unit, new Vector3d(), new Vector3d()) == 0;
    }

    /** Returns how far a unit goes to pass all that has been placed. With no direction, it is 0 or else infinite. */
    private double passage(int unit, Vector3dc ride, Vector3dc direction) {
        Vector3dc farthestFirst = direction.negate(new Vector3d());
        double[] travel = {0};
        for (int body = level.firstBody[unit]; body < level.firstBody[unit + 1]; body++) {
            var margin = new Vector3d(MARGIN * level.bodyBounds[body].diagonal());
            Vector3d shift = shift(body, ride);
            Vector3d low =
                    shift.add(level.bodyBounds[body].min(), new Vector3d()).sub(margin);
            Vector3d high = shift.add(level.bodyBounds[body].max()).add(margin);
            bvh.traverse(
                    0,
                    farthestFirst,
                    node -> exit(low, high, direction, nodes, node) > travel[0],
                    other -> travel[0] = Math.max(travel[0], exit(low, high, direction, placed, other)));
        }
        return travel[0];
    }

    /** Returns how far a moving box goes before it has passed a fixed one, or 0 if they would never meet. */
    private static double exit(Vector3dc low, Vector3dc high, Vector3dc direction, float[] boxes, int box) {
        double enter = Double.NEGATIVE_INFINITY;
        double leave = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double ahead = boxes[6 * box + axis] - high.get(axis);
            double past = boxes[6 * box + 3 + axis] - low.get(axis);
            double speed = direction.get(axis);
            if (speed != 0) {
                enter = Math.max(enter, (speed > 0 ? ahead : past) / speed);
                leave = Math.min(leave, (speed > 0 ? past : ahead) / speed);
            } else if (ahead > 0 || past < 0) {
                return 0;
            }
        }
        return enter <= leave ? leave : 0;
    }

    private void place(Removal removal, Vector3dc ride, Vector3dc own) {
        int unit = removal.unit();
        ride.add(own, offsets[unit]);
        Vector3d inWorld = level.worldFromLevel.transformDirection(offsets[unit], new Vector3d());
        for (int body = level.firstBody[unit]; body < level.firstBody[unit + 1]; body++) {
            Vector3d shift = shift(body, offsets[unit]);
            Bounds box = level.bodyBounds[body];
            Boxes.addRoundedOutwards(placed, body, box.min().add(shift, new Vector3d()), shift.add(box.max()));
            int node = 0;
            Boxes.addBox(nodes, node, placed, body);
            while (!bvh.isLeaf(node)) {
                node = placeInOrder[body] < bvh.end(bvh.left(node)) ? bvh.left(node) : bvh.right(node);
                Boxes.addBox(nodes, node, placed, body);
            }
            level.bodies.get(body).offset.add(inWorld);
        }
        moves.add(new Move(
                level.units.get(unit),
                level.worldFromLevel.transformDirection(ride, new Vector3d()),
                level.worldFromLevel.transformDirection(own, new Vector3d()),
                level.worldFromLevel.transformPosition(removal.mate(), new Vector3d())));
    }

    /** Returns how far a body is from its assembled place, once its unit has moved. */
    private Vector3d shift(int body, Vector3dc ofUnit) {
        return level.levelFromWorld
                .transformDirection(level.bodies.get(body).offset, new Vector3d())
                .add(ofUnit);
    }
}
