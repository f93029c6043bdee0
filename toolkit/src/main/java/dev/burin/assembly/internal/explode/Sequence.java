package dev.burin.assembly.internal.explode;

import dev.burin.assembly.internal.explode.Blocking.Contact;
import dev.burin.geometry.Bounds;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The order in which the units of a level come off, and the way that each goes. */
final class Sequence {
    // A unit that is free to go several ways should lift off a seat at least this share of its largest.
    private static final double MIN_SEAT = 0.5;
    // Less of its outline than this is no seat at all, and any free way will do.
    private static final double NO_SEAT = 0.002;
    // The share of the firmest grip on a unit from which another unit counts as holding it too.
    private static final double MIN_GRIP = 0.1;

    /**
     * One unit's leaving.
     *
     * @param holders the units that it was on or in, the firmest first; they all leave later
     * @param mate the point of it that leaves the trail line
     * @param stranded whether all that it was close to has left it, so that it has nothing to come off
     */
    record Removal(int unit, Vector3dc direction, List<Integer> holders, Vector3dc mate, boolean stranded) {}

    private enum Ease {
        /** It lifts off its seat, or runs along its axis. */
        NATURAL,
        /** It slides out sideways, which a fitter would do only if there were no other way. */
        SLIDING,
        FORCED
    }

    /** One unit, and how the units that are still there hold it in each direction. */
    private final class Held {
        final int unit;
        final int[] blockers;
        final int[] captors;
        final double[] blocked;
        final double[] seats;
        // Equal parts must rank equally, however their matrices round.
        final float size;
        Ease ease = Ease.FORCED;
        double resistance;
        boolean gone;

        Held(int unit) {
            this.unit = unit;
            int ways = level.directions(unit).size();
            blockers = new int[ways];
            captors = new int[ways];
            blocked = new double[ways];
            seats = new double[ways];
            size = (float) level.units.get(unit).area;
            blocking.contacts(unit).values().forEach(contact -> count(contact, 1));
        }

        void count(Contact contact, int sign) {
            for (int way = 0; way < blockers.length; way++) {
                boolean stops = contact.blocked[way] > 0;
                blockers[way] += stops ? sign : 0;
                captors[way] += stops && contact.blocked[way ^ 1] > 0 ? sign : 0;
                blocked[way] += sign * contact.blocked[way];
                seats[way] += stops ? 0 : sign * contact.touching[way ^ 1];
            }
        }

        void assess() {
            ease = ways().mapToObj(this::ease).min(Comparator.naturalOrder()).orElseThrow();
            resistance = ways().mapToDouble(this::resistance).min().orElseThrow();
            if (unit == largest) {
                // It should be what the rest come off.
                ease = ease == Ease.NATURAL ? Ease.SLIDING : ease;
                resistance = ease == Ease.FORCED ? Double.POSITIVE_INFINITY : 0;
            }
        }

        IntStream ways() {
            return IntStream.range(0, blockers.length);
        }

        Ease ease(int way) {
            if (blockers[way] > 0) {
                return Ease.FORCED;
            }
            int head = level.headFirst(unit);
            boolean natural = head >= 0 ? way == head : isAxle(way) || seat(way) >= MIN_SEAT * largestSeat();
            return natural ? Ease.NATURAL : Ease.SLIDING;
        }

        /** Returns the share of the outline that would have to pass through other units. */
        double resistance(int way) {
            int head = level.headFirst(unit);
            if (blockers[way] == 0) {
                return 0;
            }
            return head >= 0 && way != head
                    ? Double.MAX_VALUE
                    : blocked[way] / Math.max(blocked[way], blocking.outline(unit, way));
        }

        boolean isAxle(int way) {
            return way < 2 && level.units.get(unit).chief.form.round;
        }

        double seat(int way) {
            return captors[way] == 0 && seats[way] > NO_SEAT * blocking.outline(unit, way ^ 1) ? seats[way] : 0;
        }

        double largestSeat() {
            return ways().mapToDouble(this::seat).max().orElseThrow();
        }
    }

    private final Level level;
    private final Blocking blocking;
    private final Vector3dc up;
    private final int largest;
    private final List<Held> all = new ArrayList<>();
    private final NavigableSet<Held> waiting = new TreeSet<>(Comparator.<Held, Ease>comparing(held -> held.ease)
            .thenComparingDouble(held -> held.resistance)
            .thenComparingDouble(held -> held.size)
            .thenComparingInt(held -> -held.unit));

    private Sequence(Level level, Blocking blocking, Vector3dc worldUp) {
        this.level = level;
        this.blocking = blocking;
        up = level.levelFromWorld.transformDirection(worldUp, new Vector3d());
        IntStream.range(0, level.units.size()).mapToObj(Held::new).forEach(all::add);
        largest = Collections.max(all, Comparator.comparingDouble(held -> held.size)).unit;
    }

    /** Returns the removal of every unit. The last is the base, which stays where it is. */
    static List<Removal> of(Level level, Blocking blocking, Vector3dc worldUp, TaskContext context) {
        var sequence = new Sequence(level, blocking, worldUp);
        sequence.all.forEach(Held::assess);
        sequence.waiting.addAll(sequence.all);
        List<Removal> removals = new ArrayList<>();
        while (!sequence.waiting.isEmpty()) {
            context.checkCancelled();
            removals.add(sequence.remove(sequence.waiting.first()));
        }
        return removals;
    }

    private Removal remove(Held leaving) {
        waiting.remove(leaving);
        leaving.gone = true;
        List<Integer> met = blocking.contacts(leaving.unit).keySet().stream()
                .filter(other -> !all.get(other).gone)
                .sorted(Comparator.comparingDouble(other -> -grip(leaving, other)))
                .toList();
        for (int other : met) {
            Held freed = all.get(other);
            waiting.remove(freed);
            freed.count(blocking.between(other, leaving.unit), -1);
            freed.assess();
            waiting.add(freed);
        }
        List<Integer> holders = met.stream()
                .filter(other -> grip(leaving, other) >= MIN_GRIP * grip(leaving, met.get(0)))
                .toList();
        Bounds around = holders.isEmpty() ? level.bounds : level.unitBounds[holders.get(0)];
        Ease ease = leaving.ways()
                .mapToObj(leaving::ease)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        int way = leaving.ways()
                .filter(each -> leaving.ease(each) == ease)
                .boxed()
                .max(Comparator.comparingDouble(each -> merit(leaving, each, around)))
                .orElseThrow();
        boolean stranded = met.stream().noneMatch(other -> blocking.between(leaving.unit, other).close)
                && blocking.contacts(leaving.unit).values().stream().anyMatch(contact -> contact.close);
        return new Removal(
                leaving.unit, level.directions(leaving.unit).get(way), holders, mate(leaving, way, holders), stranded);
    }

    /** Returns the tail of a round unit's axis, or else where the unit was held. Its own middle may be thin air. */
    private Vector3dc mate(Held held, int way, List<Integer> holders) {
        Body chief = level.units.get(held.unit).chief;
        if (!held.isAxle(way) && !holders.isEmpty()) {
            return blocking.between(held.unit, holders.get(0)).middle;
        }
        double tail = held.isAxle(way) ? (way == 0 ? -0.5 : 0.5) * chief.form.length : 0;
        Vector3d point = chief.form.centre.fma(tail, chief.form.axes.get(0), new Vector3d());
        return level.levelFromWorld.transformPosition(chief.worldFromPart.transformPosition(point));
    }

    private double grip(Held held, int other) {
        return blocking.between(held.unit, other).grip;
    }

    /** Ranks ways that are equally easy: least forced, off the largest seat, along the axis, the shortest out, up. */
    private double merit(Held held, int way, Bounds around) {
        Vector3dc direction = level.directions(held.unit).get(way);
        Bounds own = level.unitBounds[held.unit];
        double escape = Spacing.reach(around, direction) + Spacing.reach(own, direction.negate(new Vector3d()));
        return -4 * held.resistance(way)
                + (held.seat(way) > 0 ? held.seat(way) / held.largestSeat() : 0)
                + (held.isAxle(way) ? 0.5 : 0)
                - 0.5 * escape / (around.diagonal() + own.diagonal())
                + 0.005 * direction.dot(up);
    }
}
