package dev.burin.printing.page.internal.layout;

import dev.burin.annotation.internal.layout.LabelSpace;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps a page's labels whole and apart, since part of a number reads as another number. Notes, balloons and markup
 * stay as their view laid them out, and so do other labels that are clear where they stand, the topmost first. Each of
 * the rest takes the nearest clear place within about its own size, or is left out with a warning. Not thread-safe.
 */
public final class LabelPlacer {
    // Points between a moved label and what it avoids.
    private static final double GAP = 0.25;
    // Bounds the search where the page is crowded.
    private static final int MAX_TRIES = 40;
    private static final int MAX_QUOTED = 5;

    private record Candidate(PageText text, Rectangle2D bounds, Clip room) {
        /** Returns the nearest place within the room. */
        Rectangle2D broughtIn() {
            return room.area().contains(bounds)
                    ? bounds
                    : LabelSpace.within(bounds, Rectangles.grown(room.area(), -GAP));
        }
    }

    private final List<Rectangle2D> seams;
    private final Map<List<Object>, Candidate> candidates = new LinkedHashMap<>();
    private final LabelSpace space = new LabelSpace(GAP);
    private final Map<Candidate, PageText> placed = new HashMap<>();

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

    /** Returns the thin strips at which a poster's tiles end. */
    public List<Rectangle2D> seams() {
        return seams;
    }

    /** Adds a warning of the numbers among some marks that a join cuts. */
    public void warnOfSplit(List<Overlay> overlays, Collection<String> warnings) {
        List<Candidate> split = new ArrayList<>();
        for (Overlay overlay : seams.isEmpty() ? List.<Overlay>of() : overlays) {
            for (PageText text : overlay.marks().placedTexts()) {
                Rectangle2D bounds = Rectangles.moved(text.bounds(), overlay.dx(), overlay.dy());
                String words = text.block().text();
                if (words.length() > 1
                        && words.chars().anyMatch(Character::isDigit)
                        && seams.stream().anyMatch(bounds::intersects)) {
                    split.add(new Candidate(text, bounds, Clip.of(overlay.window())));
                }
            }
        }
        warn("warning.labelsSplit", split, warnings);
    }

    /** Keeps labels out of a rectangle. */
    public void reserve(Rectangle2D area) {
        space.take(area);
    }

    /** Returns the labels in their places, and adds a warning of any that had none. */
    public VectorGroup place(Rectangle2D page, Collection<String> warnings) {
        List<Candidate> topmostFirst = new ArrayList<>(candidates.values());
        Collections.reverse(topmostFirst);
        topmostFirst.sort(Comparator.comparing(label -> !label.text().fixed()));
        List<Candidate> displaced = new ArrayList<>();
        List<Candidate> split = new ArrayList<>();
        List<Candidate> omitted = new ArrayList<>();
        for (Candidate label : topmostFirst) {
            if (label.text().fixed()) {
                Rectangle2D place = label.broughtIn();
                if (!label.room().area().contains(place)
                        || label.room().holes().stream().anyMatch(place::intersects)) {
                    omitted.add(label);
                    continue;
                }
                put(label, place);
                if (seams.stream().anyMatch(place::intersects)) {
                    split.add(label);
                }
            } else if (!label.room().area().contains(label.bounds()) || !settle(label, seams, 1)) {
                displaced.add(label);
            }
        }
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

    /** Takes the nearest clear place that a search of so many steps finds. */
    private boolean settle(Candidate label, List<Rectangle2D> joins, int tries) {
        Rectangle2D own = label.bounds();
        Rectangle2D start = label.broughtIn();
        double twoLines = 2 * Math.min(own.getWidth(), own.getHeight());
        Rectangle2D reach = label.room()
                .area()
                .createIntersection(Rectangles.grown(
                        start,
                        Math.max(own.getWidth(), twoLines) + 4 * GAP,
                        Math.max(own.getHeight(), twoLines) + 4 * GAP));
        Optional<Rectangle2D> found = space.find(
                List.of(start),
                reach,
                Stream.concat(label.room().holes().stream(), joins.stream()).toList(),
                place -> Math.hypot(place.getX() - own.getX(), place.getY() - own.getY()),
                tries);
        found.ifPresent(place -> put(label, place));
        return found.isPresent();
    }

    private void put(Candidate label, Rectangle2D place) {
        space.take(place);
        Rectangle2D own = label.bounds();
        placed.put(label, label.text().movedBy(place.getX() - own.getX(), place.getY() - own.getY()));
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
