package dev.burin.printing.drawing.internal.layout;

import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.Rectangles;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Finds places for views, which it knows only as rectangles. Lengths are points. */
final class Arrangement {
    /**
     * One view, after its parent.
     *
     * @param covers the rectangle that it needs, about its middle
     * @param parent the index of its parent, or -1
     * @param track the line that its middle must stay on, if it is in line with its parent
     * @param pin where the user has put its middle: from its parent's, or from the page's corner
     */
    record Slot(Rectangle2D covers, int parent, Optional<Track> track, Optional<Vector2dc> pin) {}

    /** A ray, from a parent's middle plus an offset that is square to it. */
    record Track(Vector2dc offset, Vector2dc way) {
        Vector2d at(double distance) {
            return offset.fma(distance, way, new Vector2d());
        }
    }

    // Between the views of a group, from what looks best to what is just clear. Half of it is kept round a group.
    private static final double[] GAPS = {24, 18, 13, 9, 5};
    private static final double MIN_GAP = GAPS[GAPS.length - 1];
    private static final double GOOD_GAP = 9;
    // Keeps the push between two things finite as they close up.
    private static final double SOFTNESS = 8 * PaperUnits.MM;
    private static final double ROUNDING = 1e-6;
    private static final int CORNERS = 4;
    private static final int SWEEPS = 4;

    /** Views that move as one. */
    private static final class Group {
        final List<Rectangle2D> boxes = new ArrayList<>();
        final Vector2d at = new Vector2d();
        boolean pinned;

        List<Rectangle2D> boxesAt(double x, double y) {
            return boxes.stream().map(box -> Rectangles.moved(box, x, y)).toList();
        }

        Rectangle2D bounds() {
            return boxes.stream().reduce(Rectangle2D::createUnion).orElseThrow();
        }
    }

    private final Rectangle2D room;
    private final List<Rectangle2D> obstacles;
    private final double clearance;
    private final List<Group> groups = new ArrayList<>();
    private final List<Group> groupOfSlot = new ArrayList<>();
    private final List<Vector2d> withinGroup = new ArrayList<>();

    /** Takes the gaps across and down in millimetres. */
    private Arrangement(List<Slot> slots, Rectangle2D room, List<Rectangle2D> obstacles, double across, double down) {
        Vector2d gap = new Vector2d(across, down).mul(PaperUnits.MM);
        this.room = room;
        this.obstacles = obstacles;
        clearance = Math.min(gap.x, gap.y) / 2;
        slots.forEach(slot -> add(slot, gap));
    }

    /** Tells whether the views can all lie in the room, clear of the obstacles and each other. */
    static boolean fits(List<Slot> slots, Rectangle2D room, List<Rectangle2D> obstacles) {
        return new Arrangement(slots, room, obstacles, MIN_GAP, MIN_GAP).pack(CORNERS);
    }

    /** Tells whether they can with room to spare, and with the first group at the top left, where a reader starts. */
    static boolean fitsWell(List<Slot> slots, Rectangle2D room, List<Rectangle2D> obstacles) {
        return new Arrangement(slots, room, obstacles, GOOD_GAP, GOOD_GAP).pack(1);
    }

    /** Returns the middle of each view. What does not fit goes where it does the least harm. */
    static List<Vector2d> arrange(List<Slot> slots, Rectangle2D room, List<Rectangle2D> obstacles) {
        int corners = fitsWell(slots, room, obstacles) ? 1 : CORNERS;
        for (int least = 0; least < GAPS.length; least++) {
            // A sheet that is tight one way may have room to spare the other.
            for (int wide = 0; wide <= least; wide++) {
                for (Arrangement tried : List.of(
                        new Arrangement(slots, room, obstacles, GAPS[wide], GAPS[least]),
                        new Arrangement(slots, room, obstacles, GAPS[least], GAPS[wide]))) {
                    if (tried.pack(corners)) {
                        tried.spread();
                        return tried.middles();
                    }
                }
            }
        }
        var tight = new Arrangement(slots, room, obstacles, MIN_GAP, MIN_GAP);
        tight.squeeze();
        return tight.middles();
    }

    private List<Vector2d> middles() {
        return IntStream.range(0, withinGroup.size())
                .mapToObj(i -> withinGroup.get(i).add(groupOfSlot.get(i).at, new Vector2d()))
                .toList();
    }

    private void add(Slot slot, Vector2dc gap) {
        boolean joins = slot.parent >= 0 && (slot.track.isPresent() || slot.pin.isPresent());
        Group group = joins ? groupOfSlot.get(slot.parent) : new Group();
        var at = new Vector2d();
        if (!joins) {
            groups.add(group);
            group.pinned = slot.pin.isPresent();
            slot.pin.ifPresent(group.at::set);
        } else if (slot.track.isPresent()) {
            Track track = slot.track.get();
            Vector2d start = track.at(0).add(withinGroup.get(slot.parent));
            double distance = slot.pin
                    .map(pin -> Math.abs(pin.dot(track.way)))
                    .orElseGet(() ->
                            clearDistance(Rectangles.moved(slot.covers, start.x, start.y), track.way, group, gap));
            start.fma(distance, track.way, at);
        } else {
            withinGroup.get(slot.parent).add(slot.pin.orElseThrow(), at);
        }
        group.boxes.add(Rectangles.moved(slot.covers, at.x, at.y));
        groupOfSlot.add(group);
        withinGroup.add(at);
    }

    /** Returns how far a box must slide to be past everything of a group that is in its way. */
    private static double clearDistance(Rectangle2D box, Vector2dc way, Group group, Vector2dc gap) {
        double distance = 0;
        for (boolean moved = true; moved; ) {
            moved = false;
            for (Rectangle2D other : group.boxes) {
                Rectangle2D now = Rectangles.moved(box, distance * way.x(), distance * way.y());
                if (Rectangles.grown(other, gap.x() - ROUNDING, gap.y() - ROUNDING)
                        .intersects(Rectangles.grown(now, ROUNDING / 2))) {
                    double across =
                            (way.x() > 0 ? other.getMaxX() - now.getMinX() : now.getMaxX() - other.getMinX()) + gap.x();
                    double down =
                            (way.y() > 0 ? other.getMaxY() - now.getMinY() : now.getMaxY() - other.getMinY()) + gap.y();
                    distance += Math.min(across / Math.abs(way.x()), down / Math.abs(way.y()));
                    moved = true;
                }
            }
        }
        return distance;
    }

    private List<Group> free() {
        return groups.stream().filter(group -> !group.pinned).toList();
    }

    private List<Rectangle2D> fixedBoxes() {
        List<Rectangle2D> taken = new ArrayList<>(obstacles);
        groups.stream()
                .filter(group -> group.pinned)
                .forEach(group -> taken.addAll(group.boxesAt(group.at.x, group.at.y)));
        return taken;
    }

    /** Pushes the first group into each corner in turn, until the others find room, from the top right. */
    private boolean pack(int corners) {
        for (int corner = 0; corner < corners; corner++) {
            List<Rectangle2D> taken = fixedBoxes();
            boolean placed = true;
            boolean first = true;
            for (Group group : free()) {
                placed = placed && place(group, taken, first ? corner : 2);
                taken.addAll(group.boxesAt(group.at.x, group.at.y));
                first = false;
            }
            if (placed) {
                return true;
            }
        }
        return false;
    }

    /** Tries each place where the group touches something on both axes, nearest a corner first. */
    private boolean place(Group group, List<Rectangle2D> taken, int corner) {
        List<Double> rows = stops(group, taken, Rectangle2D::getMinY, Rectangle2D::getMaxY, corner % 2 == 1);
        for (double x : stops(group, taken, Rectangle2D::getMinX, Rectangle2D::getMaxX, corner / 2 == 1)) {
            for (double y : rows) {
                if (nearest(group.boxesAt(x, y), taken) >= clearance - ROUNDING) {
                    group.at.set(x, y);
                    return true;
                }
            }
        }
        return false;
    }

    private List<Double> stops(
            Group group,
            List<Rectangle2D> taken,
            ToDoubleFunction<Rectangle2D> low,
            ToDoubleFunction<Rectangle2D> high,
            boolean backwards) {
        double least = low.applyAsDouble(room) + clearance - low.applyAsDouble(group.bounds());
        double most = high.applyAsDouble(room) - clearance - high.applyAsDouble(group.bounds());
        List<Double> stops = new ArrayList<>(List.of(least, most));
        for (Rectangle2D own : group.boxes) {
            for (Rectangle2D other : taken) {
                stops.add(high.applyAsDouble(other) + clearance - low.applyAsDouble(own));
                stops.add(low.applyAsDouble(other) - clearance - high.applyAsDouble(own));
            }
        }
        return stops.stream()
                .filter(stop -> stop >= least && stop <= most)
                .distinct()
                .sorted(backwards ? Comparator.reverseOrder() : Comparator.naturalOrder())
                .toList();
    }

    private static double nearest(List<Rectangle2D> some, List<Rectangle2D> others) {
        double least = Double.POSITIVE_INFINITY;
        for (Rectangle2D one : some) {
            for (Rectangle2D other : others) {
                least = Math.min(least, Rectangles.distance(one, other));
            }
        }
        return least;
    }

    /** Lets the groups push each other, and the walls push them, until none can ease the crowding. */
    private void spread() {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (Group group : free()) {
                double best = crowding(group, group.at);
                for (double step = room.getWidth() / 4; step > 0.25; step /= 2) {
                    var move = new Vector2d(step, 0);
                    for (int failed = 0; failed < 4; ) {
                        double there = crowding(group, group.at.add(move, new Vector2d()));
                        failed = there < best ? 0 : failed + 1;
                        if (there < best) {
                            best = there;
                            group.at.add(move);
                        } else {
                            move.perpendicular();
                        }
                    }
                }
            }
        }
    }

    private double crowding(Group group, Vector2dc at) {
        Rectangle2D bounds = Rectangles.moved(group.bounds(), at.x(), at.y());
        List<Rectangle2D> boxes = group.boxesAt(at.x(), at.y());
        double sum = push(bounds.getMinX() - room.getMinX())
                + push(room.getMaxX() - bounds.getMaxX())
                + push(bounds.getMinY() - room.getMinY())
                + push(room.getMaxY() - bounds.getMaxY())
                + push(nearest(boxes, obstacles));
        for (Group other : groups) {
            sum += other.equals(group) ? 0 : push(nearest(boxes, other.boxesAt(other.at.x, other.at.y)));
        }
        return sum;
    }

    private double push(double distance) {
        return distance < clearance - 2 * ROUNDING ? Double.POSITIVE_INFINITY : 1 / (distance + SOFTNESS);
    }

    /** Puts each group that has no clear place where it covers the least, with its middle on the sheet. */
    private void squeeze() {
        List<Rectangle2D> taken = fixedBoxes();
        for (Group group : free()) {
            if (!place(group, taken, 0)) {
                Rectangle2D bounds = group.bounds();
                double spareX = Math.max(0, room.getWidth() - bounds.getWidth()) / 2;
                double spareY = Math.max(0, room.getHeight() - bounds.getHeight()) / 2;
                group.at.set(IntStream.of(4, 0, 1, 2, 3, 5, 6, 7, 8)
                        .mapToObj(cell -> new Vector2d(
                                room.getCenterX() - bounds.getCenterX() + (Math.floorDiv(cell, 3) - 1) * spareX,
                                room.getCenterY() - bounds.getCenterY() + (cell % 3 - 1) * spareY))
                        .min(Comparator.comparingDouble(at -> overlap(group.boxesAt(at.x, at.y), taken)))
                        .orElseThrow());
            }
            taken.addAll(group.boxesAt(group.at.x, group.at.y));
        }
    }

    /** Returns the area that some rectangles share with others. */
    private static double overlap(List<Rectangle2D> some, List<Rectangle2D> others) {
        return some.stream()
                .flatMap(one -> others.stream().map(one::createIntersection))
                .filter(shared -> !shared.isEmpty())
                .mapToDouble(shared -> shared.getWidth() * shared.getHeight())
                .sum();
    }
}
