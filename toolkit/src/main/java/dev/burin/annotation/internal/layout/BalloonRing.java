package dev.burin.annotation.internal.layout;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Places balloons around an outline, in pixels, so that no two leaders cross. */
public final class BalloonRing {
    // With so many sides the ring looks round.
    private static final int SIDES = 32;
    private static final List<Vector2dc> NORMALS =
            IntStream.range(0, SIDES).mapToObj(BalloonRing::normal).toList();
    private static final double STAND_OFF = 24;
    private static final double STAND_OFF_GROWTH = 1.25;
    // Distances between neighbours along the ring, in diameters. At the first, even their squares keep apart.
    private static final double SPACING = 1.45;
    private static final double MIN_SPACING = 1.12;
    // A swap that shortens the leaders by less than this may only be rounding, and could be undone by the next.
    private static final double MIN_GAIN = 1e-9;

    private final double[] support = new double[SIDES];
    private final Rectangle2D room;
    private final double radius;

    /**
     * Makes a ring for balloons of one radius.
     *
     * @param outline points that it should enclose, as far as the room allows
     */
    public BalloonRing(List<? extends Vector2dc> outline, Rectangle2D room, double radius) {
        this.room = LabelSpace.grown(room, -radius);
        this.radius = radius;
        for (int side = 0; side < SIDES; side++) {
            support[side] =
                    outline.stream().mapToDouble(NORMALS.get(side)::dot).max().orElse(0);
        }
    }

    /**
     * Returns the middle of a balloon for each spot. If the ring cannot hold them all, the last spots get none.
     *
     * @param space what the balloons must keep off
     */
    public List<Vector2dc> place(List<? extends Vector2dc> spots, LabelSpace space) {
        List<Vector2dc> track = List.of();
        double wanted = SPACING * 2 * radius;
        double farthest = 2 * (room.getWidth() + room.getHeight());
        for (double off = STAND_OFF; off < farthest && track.size() < spots.size() * wanted; off *= STAND_OFF_GROWTH) {
            List<Vector2dc> clear = track(corners(off + radius)).stream()
                    .filter(at -> space.isClear(LabelSpace.around(at.x(), at.y(), radius + 2)))
                    .toList();
            // Where the room presses the ring onto the outline it is left empty, if most of it is not so pressed.
            List<Vector2dc> outside = clear.stream().filter(this::isOutside).toList();
            List<Vector2dc> wider =
                    outside.size() >= Math.max(clear.size() / 2.0, spots.size() * wanted) ? outside : clear;
            track = wider.size() > track.size() ? wider : track;
        }
        int count = (int) Math.min(spots.size(), track.size() / (MIN_SPACING * 2 * radius));
        if (count == 0) {
            return List.of();
        }
        List<Vector2dc> places =
                spread(spots.subList(0, count), track, Math.min(wanted, (double) track.size() / count));
        uncross(spots, places);
        return places;
    }

    private boolean isOutside(Vector2dc at) {
        return IntStream.range(0, SIDES).anyMatch(side -> NORMALS.get(side).dot(at) > support[side] + radius);
    }

    /** Returns the ring's corners: the room, cut by a line at some distance from each side of the outline. */
    private List<Vector2dc> corners(double distance) {
        List<Vector2dc> ring = List.of(
                new Vector2d(room.getMinX(), room.getMinY()),
                new Vector2d(room.getMaxX(), room.getMinY()),
                new Vector2d(room.getMaxX(), room.getMaxY()),
                new Vector2d(room.getMinX(), room.getMaxY()));
        List<Vector2dc> whole = ring;
        for (int side = 0; side < SIDES; side++) {
            Vector2dc normal = NORMALS.get(side);
            // Neighbours on either side of a square corner would touch, so the room's corners are cut off too.
            double chamfer = whole.stream().mapToDouble(normal::dot).max().orElseThrow()
                    - (side % (SIDES / 4) == SIDES / 8 ? 2 * radius : 0);
            ring = clipped(ring, normal, Math.min(chamfer, support[side] + distance));
        }
        return ring;
    }

    private static List<Vector2dc> clipped(List<Vector2dc> ring, Vector2dc normal, double limit) {
        List<Vector2dc> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Vector2dc from = ring.get(i);
            Vector2dc to = ring.get((i + 1) % ring.size());
            double over = from.dot(normal) - limit;
            double nextOver = to.dot(normal) - limit;
            if (over <= 0) {
                kept.add(from);
            }
            if ((over <= 0) != (nextOver <= 0)) {
                kept.add(from.lerp(to, over / (over - nextOver), new Vector2d()));
            }
        }
        return kept;
    }

    /** Returns points a pixel apart along a ring. */
    private static List<Vector2dc> track(List<Vector2dc> ring) {
        List<Vector2dc> points = new ArrayList<>();
        double along = 0;
        for (int i = 0; i < ring.size(); i++) {
            Vector2dc from = ring.get(i);
            Vector2dc to = ring.get((i + 1) % ring.size());
            double length = from.distance(to);
            for (; along < length; along++) {
                points.add(from.lerp(to, along / length, new Vector2d()));
            }
            along -= length;
        }
        return points;
    }

    /** Gives each spot the point of the track nearest to it, and pushes apart those that are too close. */
    private static List<Vector2dc> spread(List<? extends Vector2dc> spots, List<Vector2dc> track, double spacing) {
        int count = spots.size();
        int length = track.size();
        int[] nearest = spots.stream().mapToInt(spot -> nearest(track, spot)).toArray();
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        order.sort(Comparator.comparingInt(spot -> nearest[spot]));
        // The ring is opened in its widest gap.
        int first = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingInt(i -> i == 0
                        ? length + nearest[order.get(0)] - nearest[order.get(count - 1)]
                        : nearest[order.get(i)] - nearest[order.get(i - 1)]))
                .orElseThrow();
        Collections.rotate(order, -first);
        int origin = nearest[order.get(0)];
        var starts = new double[count];
        Arrays.setAll(starts, i -> Math.floorMod(nearest[order.get(i)] - origin, length) - i * spacing);
        makeRising(starts);
        double slack = length - count * spacing;
        double least = (starts[0] + starts[count - 1] - slack) / 2;
        var places = new Vector2dc[count];
        for (int i = 0; i < count; i++) {
            double start = Math.max(least, Math.min(least + slack, starts[i]));
            places[order.get(i)] = track.get(Math.floorMod(origin + Math.round(start + i * spacing), length));
        }
        return Arrays.asList(places);
    }

    private static int nearest(List<Vector2dc> track, Vector2dc spot) {
        int best = 0;
        for (int i = 1; i < track.size(); i++) {
            best = track.get(i).distanceSquared(spot) < track.get(best).distanceSquared(spot) ? i : best;
        }
        return best;
    }

    /** Makes the least change after which values never fall, by pooling neighbours that do into their mean. */
    public static void makeRising(double[] values) {
        var poolStart = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int start = i;
            double sum = values[i];
            while (start > 0 && values[start - 1] > sum / (i - start + 1)) {
                sum += values[start - 1] * (start - poolStart[start - 1]);
                start = poolStart[start - 1];
            }
            poolStart[i] = start;
            Arrays.fill(values, start, i + 1, sum / (i - start + 1));
        }
    }

    /** Swaps balloons' places until no two leaders cross. */
    public static void uncross(List<? extends Vector2dc> spots, List<Vector2dc> places) {
        for (boolean swapped = true; swapped; ) {
            swapped = false;
            for (int i = 0; i < places.size(); i++) {
                for (int j = 0; j < i; j++) {
                    Vector2dc a = spots.get(i);
                    Vector2dc b = spots.get(j);
                    Vector2dc p = places.get(i);
                    Vector2dc q = places.get(j);
                    // Leaders that cross are the diagonals of a quadrilateral, and so longer than two of its sides.
                    if (a.distance(p) + b.distance(q) > a.distance(q) + b.distance(p) + MIN_GAIN) {
                        Collections.swap(places, i, j);
                        swapped = true;
                    }
                }
            }
        }
    }

    private static Vector2dc normal(int side) {
        double angle = 2 * Math.PI * side / SIDES;
        return new Vector2d(Math.cos(angle), Math.sin(angle));
    }
}
