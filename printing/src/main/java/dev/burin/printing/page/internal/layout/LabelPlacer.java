package dev.burin.printing.page.internal.layout;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.device.Clip;
import dev.burin.printing.device.PageLayer;
import dev.burin.printing.page.internal.PageText;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.VectorGroup;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a page's labels whole and apart, since part of a number reads as another number. Those that are clear where
 * they stand stay there, the topmost first. Each of the rest takes the nearest clear place within about its own size,
 * or is left out with a warning. Not thread-safe.
 */
public final class LabelPlacer {
    // Points between a moved label and what it avoids.
    private static final double GAP = 0.25;
    // Bounds the search where the page is crowded.
    private static final int MAX_TRIES = 40;
    private static final int MAX_QUOTED = 5;

    private record Candidate(PageText text, Rectangle2D bounds, Clip room) {}

    private final List<Rectangle2D> seams;
    private final Map<List<Object>, Candidate> candidates = new LinkedHashMap<>();
    private final NavigableSet<Rectangle2D> taken =
            new TreeSet<>(Comparator.comparingDouble(Rectangle2D::getY).thenComparingDouble(Rectangle2D::getX));
    private final Map<Candidate, PageText> placed = new HashMap<>();
    private double maxHeight;

    /** @param seams the lines of the page at which a poster's tiles end */
    public LabelPlacer(List<Line2D> seams) {
        this.seams = seams.stream()
                .map(seam -> Rectangles.grown(seam.getBounds2D(), GAP))
                .toList();
    }

    /** Adds a label over those before it, unless a hole in its room hides all of it. It replaces an exact copy. */
    public void add(PageText text, Clip room) {
        Rectangle2D bounds = text.bounds();
        if (!bounds.isEmpty() && room.holes().stream().noneMatch(hole -> hole.contains(bounds))) {
            List<Object> key = List.of(
                    text.block().text(), Rectangles.scaled(bounds, 1 / GAP).getBounds());
            candidates.put(key, new Candidate(text, bounds, room));
        }
    }

    /** Returns the labels in their places, and adds a warning of any that had none. */
    public VectorGroup place(Rectangle2D page, Collection<String> warnings) {

        List<Candidate> topmostFirst = new ArrayList<>(candidates.values());
        Collections.reverse(topmostFirst);
        List<Candidate> displaced = new ArrayList<>();
        for (Candidate label : topmostFirst) {
            if (!label.room().area().contains(label.bounds()) || !settle(label, seams, 1)) {
                displaced.add(label);
            }
        }
        List<Candidate> split = new ArrayList<>();
        List<Candidate> omitted = new ArrayList<>();
        for (Candidate label : displaced) {
            if (!settle(label, seams, MAX_TRIES)) {
                // A title that is longer than a tile is still whole once the poster is joined.
                (!seams.isEmpty() && settle(label, List.of(), MAX_TRIES) ? split : omitted).add(label);
            }
        }
        warn("warning.labelsSplit", split, warnings);
        warn("warning.labelsOmitted", omitted, warnings);
        var group = new VectorGroup(PageLayer.ANNOTATIONS, Clip.of(page));
        candidates.values().stream()
                .filter(placed::containsKey)
                .map(placed::get)
                .forEachOrdered(group::text);
        return group;
    }

    /** Tries places from the nearest outwards, stepping to each side of whatever is in the way. */
    private boolean settle(Candidate label, List<Rectangle2D> avoided, int tries) {
        Rectangle2D own = label.bounds();
        Rectangle2D room = label.room().area();
        Rectangle2D start = Rectangles.moved(
                own,
                shiftInto(own.getMinX(), own.getMaxX(), room.getMinX(), room.getMaxX()),
                shiftInto(own.getMinY(), own.getMaxY(), room.getMinY(), room.getMaxY()));
        double twoLines = 2 * Math.min(own.getWidth(), own.getHeight());
        Rectangle2D reach = room.createIntersection(Rectangles.grown(
                start, Math.max(own.getWidth(), twoLines) + 4 * GAP, Math.max(own.getHeight(), twoLines) + 4 * GAP));
        Queue<Rectangle2D> places = new PriorityQueue<>(
                Comparator.comparingDouble(place -> Math.hypot(place.getX() - own.getX(), place.getY() - own.getY())));
        Set<Rectangle2D> seen = new HashSet<>();
        List<Rectangle2D> next = List.of(start);
        for (int tried = 0; tried < tries; tried++) {
            next.stream()
                    .filter(place -> reach.contains(place) && seen.add(place))
                    .forEachOrdered(places::add);
            Rectangle2D place = places.poll();
            if (place == null) {
                return false;
            }
            Rectangle2D obstacle = obstacleAt(place, label.room().holes(), avoided);
            if (obstacle == null) {
                taken.add(place);
                maxHeight = Math.max(maxHeight, place.getHeight());
                placed.put(label, label.text().movedBy(place.getX() - own.getX(), place.getY() - own.getY()));
                return true;
            }
            next = List.of(
                    Rectangles.moved(place, 0, obstacle.getMinY() - GAP - place.getMaxY()),
                    Rectangles.moved(place, 0, obstacle.getMaxY() + GAP - place.getMinY()),
                    Rectangles.moved(place, obstacle.getMinX() - GAP - place.getMaxX(), 0),
                    Rectangles.moved(place, obstacle.getMaxX() + GAP - place.getMinX(), 0));
        }
        return false;
    }

    private @Nullable Rectangle2D obstacleAt(Rectangle2D place, List<Rectangle2D> holes, List<Rectangle2D> avoided) {
        Set<Rectangle2D> row = taken.subSet(
                Rectangles.moved(place, 0, -maxHeight - GAP), Rectangles.moved(place, 0, place.getHeight() + GAP));

        for (Collection<Rectangle2D> obstacles : List.of(holes, avoided, row)) {
            for (Rectangle2D obstacle : obstacles) {
                if (obstacle.intersects(place)) {
                    return obstacle;
                }
            }
        }
        return null;
    }

    private static double shiftInto(double from, double to, double min, double max) {
        return from < min ? min + GAP - from : to > max ? max - GAP - to : 0;
    }

    private static void warn(String key, List<Candidate> labels, Collection<String> warnings) {
        if (!labels.isEmpty()) {
            String quoted = labels.stream()
                    .limit(MAX_QUOTED)
                    .map(label -> Diagnostics.quote(label.text().block().text()))
                    .collect(Collectors.joining(", ", "", labels.size() > MAX_QUOTED ? ", …" : ""));
            warnings.add(Diagnostics.oneLine(PrintingMessages.get(key, labels.size(), quoted)));
        }
    }
}
