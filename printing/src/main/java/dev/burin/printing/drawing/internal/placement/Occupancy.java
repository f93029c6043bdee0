package dev.burin.printing.drawing.internal.placement;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The labels and lines that have been placed, filed by the squares of a grid that they reach. Not thread-safe. */
final class Occupancy {
    private static final double MIN_SQUARE = 48;

    /** A label's box, or else a line. */
    static final class Entry {
        final int owner;
        final @Nullable LabelBox box;
        final Sketch.@Nullable Stroke stroke;
        private int lastSearch;

        private Entry(int owner, @Nullable LabelBox box, Sketch.@Nullable Stroke stroke) {
            this.owner = owner;
            this.box = box;
            this.stroke = stroke;
        }
    }

    private final Rectangle2D area;
    private final double square;
    private final int columns;
    private final int rows;
    private final List<List<Entry>> squares = new ArrayList<>();
    private final Map<Integer, List<List<Entry>>> squaresOf = new HashMap<>();
    private int search;

    /** Makes a grid over an area. What lies beyond is filed in the nearest squares. */
    Occupancy(Rectangle2D area) {
        this.area = area;
        square = Math.max(MIN_SQUARE, Math.max(area.getWidth(), area.getHeight()) / 64);
        columns = 1 + (int) (area.getWidth() / square);
        rows = 1 + (int) (area.getHeight() / square);
        for (int i = 0; i < columns * rows; i++) {
            squares.add(new ArrayList<>(0));
        }
    }

    void add(int owner, LabelBox box) {
        add(new Entry(owner, box, null), box.bounds());
    }

    void add(int owner, Sketch.Stroke stroke) {
        add(new Entry(owner, null, stroke), stroke.line().getBounds2D());
    }

    private void add(Entry entry, Rectangle2D bounds) {
        List<List<Entry>> own = squaresOf.computeIfAbsent(entry.owner, owner -> new ArrayList<>());
        forSquares(bounds, entries -> {
            entries.add(entry);
            own.add(entries);
        });
    }

    void remove(int owner) {
        squaresOf.getOrDefault(owner, List.of()).forEach(entries -> entries.removeIf(entry -> entry.owner == owner));
        squaresOf.remove(owner);
    }

    /** Returns all that may reach a rectangle, once each. */
    List<Entry> near(Rectangle2D bounds) {
        List<Entry> found = new ArrayList<>();
        search++;
        forSquares(bounds, entries -> {
            for (Entry entry : entries) {
                if (entry.lastSearch != search) {
                    entry.lastSearch = search;
                    found.add(entry);
                }
            }
        });
        return found;
    }

    private void forSquares(Rectangle2D bounds, Consumer<List<Entry>> action) {
        int left = index(bounds.getMinX() - area.getX(), columns);
        int right = index(bounds.getMaxX() - area.getX(), columns);
        int bottom = index(bounds.getMaxY() - area.getY(), rows);
        for (int row = index(bounds.getMinY() - area.getY(), rows); row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                action.accept(squares.get(row * columns + column));
            }
        }
    }

    private int index(double offset, int count) {
        return Math.max(0, Math.min(count - 1, (int) (offset / square)));
    }
}
