package dev.burin.annotation.internal.layout;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The rectangles that labels have taken, and the search for a clear one. Not thread-safe. */
public final class LabelSpace {
    private final double gap;
    private final NavigableMap<Double, List<Rectangle2D>> takenByTop = new TreeMap<>();
    private double maxHeight;

    /** Makes an empty space, in which a moved label keeps a gap from what it avoids. */
    public LabelSpace(double gap) {
        this.gap = gap;
    }

    public void take(Rectangle2D place) {
        takenByTop.computeIfAbsent(place.getY(), top -> new ArrayList<>(1)).add(place);
        maxHeight = Math.max(maxHeight, place.getHeight());
    }

    public boolean isClear(Rectangle2D place) {
        return obstacleAt(place, List.of()) == null;
    }

    /**
     * Returns a clear place for a label within a room, if one is found in so many tries.
     *
     * @param starts the places to search from
     * @param avoided what this label must keep off, besides the places that are taken
     */
    public Optional<Rectangle2D> find(
            List<Rectangle2D> starts,
            Rectangle2D room,
            List<Rectangle2D> avoided,
            ToDoubleFunction<Rectangle2D> cost,
            int tries) {
        Queue<Rectangle2D> places = new PriorityQueue<>(Comparator.comparingDouble(cost));
        Set<Rectangle2D> seen = new HashSet<>();
        List<Rectangle2D> next = starts;
        for (int tried = 0; tried < tries; tried++) {
            next.stream()
                    .filter(place -> room.contains(place) && seen.add(place))
                    .forEachOrdered(places::add);
            Rectangle2D place = places.poll();
            Rectangle2D obstacle = place == null ? null : obstacleAt(place, avoided);
            if (place == null || obstacle == null) {
                return Optional.ofNullable(place);
            }
            next = List.of(
                    at(place, place.getX(), obstacle.getMinY() - gap - place.getHeight()),
                    at(place, place.getX(), obstacle.getMaxY() + gap),
                    at(place, obstacle.getMinX() - gap - place.getWidth(), place.getY()),
                    at(place, obstacle.getMaxX() + gap, place.getY()));
        }
        return Optional.empty();
    }

    /** Returns a label's rectangle with its top left corner somewhere else. */
    public static Rectangle2D at(Rectangle2D label, double x, double y) {
        return new Rectangle2D.Double(x, y, label.getWidth(), label.getHeight());
    }

    /** Returns a label moved as little as brings it into a room. One that is too large keeps its beginning in sight. */
    public static Rectangle2D within(Rectangle2D label, Rectangle2D room) {
        return at(
                label,
                Math.max(room.getX(), Math.min(label.getX(), room.getMaxX() - label.getWidth())),
                Math.max(room.getY(), Math.min(label.getY(), room.getMaxY() - label.getHeight())));
    }

    public static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    public static Rectangle2D around(double x, double y, double reach) {
        return new Rectangle2D.Double(x - reach, y - reach, 2 * reach, 2 * reach);
    }

    private @Nullable Rectangle2D obstacleAt(Rectangle2D place, List<Rectangle2D> avoided) {
        for (Collection<List<Rectangle2D>> rows : List.of(
                List.of(avoided),
                takenByTop.subMap(place.getY() - maxHeight, place.getMaxY()).values())) {
            for (List<Rectangle2D> row : rows) {
                for (Rectangle2D obstacle : row) {
                    if (obstacle.intersects(place)) {
                        return obstacle;
                    }
                }
            }
        }
        return null;
    }
}
