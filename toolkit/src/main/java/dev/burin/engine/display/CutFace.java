package dev.burin.engine.display;

import dev.burin.geometry.internal.cut.CutPlane;
import dev.burin.geometry.internal.cut.Slice;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.geometry.internal.packed.PackedLines;
import dev.burin.scene.Attribute;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The face that one plane opens in one item, and how it gives way to its neighbours in that plane. */
final class CutFace {
    // The spacings of hatching, as multiples of the widest usual one. Small faces start further down the list.
    private static final double[] SPACINGS = {1, 0.66, 0.44, 1.5};
    private static final int FINEST = 2;
    // A face gets finer hatching until about so many strokes cross it.
    private static final double MIN_STROKES = 14;

    /** All that a cap depends on. Covers are smaller faces, as of a body within this one, which show in its place. */
    record Cap(Slice slice, List<Slice> covers) {}

    /** All that hatching depends on. */
    record Hatching(Cap cap, double degrees, double spacing) {
        PackedLines draw() {
            return cap.slice().hatching(cap.covers(), degrees, spacing);
        }
    }

    final DisplayItem item;
    final Slice slice;
    private final List<CutPlane> planes;
    private final Rectangle2D box;
    private final List<Slice> covers = new ArrayList<>();
    private final List<CutFace> largerNeighbours = new ArrayList<>();
    private int rank;
    // Twice the place in the spacings, plus 1 if the strokes lean the other way.
    private int pattern;

    CutFace(DisplayItem item, Slice slice, List<CutPlane> planes) {
        this.item = item;
        this.slice = slice;
        this.planes = planes;
        box = slice.box();
    }

    boolean isCapped() {
        return item.appearance().faces && !box.isEmpty();
    }

    Cap cap() {
        return new Cap(slice, List.copyOf(covers));
    }

    Hatching hatching(double spacing) {
        return new Hatching(cap(), pattern % 2 == 0 ? 45 : -45, spacing * SPACINGS[pattern / 2]);
    }

    /** Returns the item for geometry in the plane's coordinates, unless that is empty. */
    Optional<DisplayItem> made(Packed packed, Appearance look, DisplayItem.Role role) {
        return packed.elementCount() == 0
                ? Optional.empty()
                : Optional.of(item.madeByCut(
                        packed, ClippedShape.about(packed, slice.plane().worldFromPlane()), look, role));
    }

    /** Settles which of the capped faces in one plane cover which, and gives neighbours different hatching. */
    static void arrange(List<CutFace> inPlane, double spacing) {
        List<CutFace> bySize = new ArrayList<>(inPlane);
        bySize.sort(Comparator.comparingDouble(face -> -face.box.getWidth() * face.box.getHeight()));
        IntStream.range(0, bySize.size()).forEach(rank -> bySize.get(rank).rank = rank);
        List<CutFace> fromLeft = new ArrayList<>(bySize);
        fromLeft.sort(Comparator.comparingDouble(face -> face.box.getMinX()));
        for (int i = 0; i < fromLeft.size(); i++) {
            CutFace face = fromLeft.get(i);
            // Parts with a running clearance between them are neighbours too.
            double gap = spacing / 2;
            for (int j = i + 1; j < fromLeft.size() && fromLeft.get(j).box.getMinX() <= face.box.getMaxX() + gap; j++) {
                CutFace other = fromLeft.get(j);
                if (other.box.getMinY() <= face.box.getMaxY() + gap
                        && face.box.getMinY() <= other.box.getMaxY() + gap) {
                    (face.rank < other.rank ? other : face).largerNeighbours.add(face.rank < other.rank ? face : other);
                }
            }
        }
        for (CutFace face : bySize) {
            face.choosePattern(spacing);
            face.largerNeighbours.stream().filter(face::covers).forEach(larger -> larger.covers.add(face.slice));
        }
    }

    private boolean covers(CutFace larger) {
        return box.intersects(larger.box)
                && planes.equals(larger.planes)
                && item.appearance().faceColor >>> 24 == 0xFF
                && item.appearance().get(Attribute.PRINTABLE);
    }

    private void choosePattern(double spacing) {
        int level = 0;
        while (level < FINEST && box.getWidth() + box.getHeight() < MIN_STROKES * spacing * SPACINGS[level]) {
            level++;
        }
        int wanted = level;
        pattern = IntStream.range(0, 2 * SPACINGS.length)
                .boxed()
                .min(Comparator.comparingDouble(
                        option -> clash(option) + Math.abs(Math.log(SPACINGS[option / 2] / SPACINGS[wanted]))))
                .orElseThrow();
    }

    /** The same pattern as a neighbour's is ruled out if it can be, and the same lean is avoided. */
    private double clash(int option) {
        double clash = 0;
        for (CutFace neighbour : largerNeighbours) {
            // The neighbour nearest in size is the likeliest to touch.
            clash += neighbour.pattern == option
                    ? 100
                    : neighbour.pattern % 2 == option % 2 ? 0.1 / (rank - neighbour.rank) : 0;
        }
        return clash;
    }
}
