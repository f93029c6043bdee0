package dev.burin.printing.drafting.internal.size;

import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Gathers what one view states, and makes its dimensions. */
public final class ViewSizes {
    // More baselines than this on one axis pile up, so they become ordinates. A shaft's lengths are alone on theirs.
    private static final int MAX_BASELINES = 4;
    private static final int MAX_TURNED_BASELINES = 7;

    private final Datums datums;
    private final Survey survey;
    private final Outlook outlook;
    private final SheetView view;
    private final int vertical;
    private final List<SheetItem> items = new ArrayList<>();
    private final List<NavigableMap<Double, Spot>> places = List.of(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    private final List<Drilled> holes = new ArrayList<>();
    private int capacity;
    private int refused;
    private int unplacedHoles;
    private int skewHoles;

    /**
     * Starts with nothing stated.
     *
     * @param vertical the axis that runs up the paper
     * @param capacity how many places there is room for along the part's longest side
     */
    public ViewSizes(Sizes sizes, Outlook outlook, SheetView view, int vertical, int capacity) {
        this.capacity = capacity;
        this.outlook = outlook;
        this.view = view;
        this.vertical = vertical;
        datums = sizes.datums();
        survey = sizes.survey;
    }

    public SheetView view() {
        return view;
    }

    public Outlook outlook() {
        return outlook;
    }

    void add(SheetItem item) {
        items.add(item);
    }

    /** Adds a dimension that stands for so many features. */
    void add(SheetDimension dimension, int count) {
        items.add(count > 1 ? dimension.withCount(count) : dimension);
    }

    /** As {@link #add(SheetDimension, int)}, or says only that there are others if a reader could not count them. */
    void addTypical(SheetDimension dimension, int count, boolean countable) {
        add(
                countable || count == 1 ? dimension : dimension.withSuffix(DraftingMessages.get("typical")),
                countable ? count : 1);
    }

    SheetDimension along(int axis, Spot from, Spot to) {
        return axis == vertical
                ? SheetDimension.vertical(view, from.anchor(), to.anchor())
                : SheetDimension.horizontal(view, from.anchor(), to.anchor());
    }

    /** Returns the straight distance between two points, as the view sees it. */
    SheetDimension between(Spot from, Spot to) {
        Vector3d eye = outlook.towardEye();
        Vector3d step = to.point().sub(from.point(), new Vector3d());
        int axis = survey.axes().along(step.fma(-step.dot(eye), eye).normalize());
        return axis == Axes.NONE ? SheetDimension.aligned(view, from.anchor(), to.anchor()) : along(axis, from, to);
    }

    /** States where a point is, across the view and up it. */
    void place(Spot spot) {
        place((outlook.axis() + 1) % 3, spot);
        place((outlook.axis() + 2) % 3, spot);
    }

    /** States where a point is along one axis. Of those in line, the dimension goes to the outermost. */
    void place(int axis, Spot spot) {
        double value = survey.coordinate(spot.point(), axis);
        if (datums.isGiven(axis, value)) {
            return;
        }
        int across = 3 - axis - outlook.axis();
        Double near = places.get(axis).ceilingKey(value - survey.tolerance());
        double key = near != null && datums.isSame(near, value) ? near : value;
        double longest = Math.max(survey.extent(0), Math.max(survey.extent(1), survey.extent(2)));
        if (!places.get(axis).containsKey(key)
                && places.get(axis).size() >= capacity * Math.max(0.5, survey.extent(axis) / longest)) {
            refused++;
            return;
        }
        places.get(axis)
                .merge(
                        key,
                        spot,
                        (old, other) ->
                                outlook.outness(other.point(), across) > outlook.outness(old.point(), across) + 1e-3
                                        ? other
                                        : old);
    }

    void drill(Drilled hole) {
        holes.add(hole);
        skewHoles += survey.axes().along(hole.hole().axis()) == Axes.NONE ? hole.count() : 0;
    }

    /** Returns the point from which both axes of the view are measured. */
    Spot origin() {
        Spot any = survey.extremes(0, false).get(0);
        var point = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            double at = axis == outlook.axis() ? survey.end(axis, outlook.sign() < 0) : datums.at(axis);
            point.fma(at, survey.axes().get(axis));
        }
        return any.at(point);
    }

    /**
     * Returns the dimensions. Call it once, when all the sizes are written.
     *
     * @param rows how many a hole table has room for
     */
    public List<SheetItem> finish(int rows) {
        // Holes have a limit of their own.
        capacity = Integer.MAX_VALUE;
        unplacedHoles = HolePlaces.write(this, holes, rows);
        int most = places.stream().mapToInt(Map::size).max().orElseThrow();
        for (int axis = 0; axis < 3; axis++) {
            Vector3dc way = survey.axes().get(axis);
            boolean lengths = survey.spindle()
                    .filter(line -> Line.areParallel(line.direction(), way))
                    .isPresent();
            Collection<Spot> spots = places.get(axis).values();
            boolean ordinates =
                    lengths ? spots.size() > MAX_TURNED_BASELINES : most > MAX_BASELINES && spots.size() > 1;
            if (ordinates) {
                addOrdinates(axis, spots);
            } else {
                for (Spot spot : spots) {
                    items.add(along(axis, datums.nearest(axis, spot.point(), outlook), spot));
                }
            }
        }
        return items;
    }

    private void addOrdinates(int axis, Collection<Spot> spots) {
        Spot origin = datums.nearest(axis, spots.iterator().next().point(), outlook);
        Stream.concat(Stream.of(origin), spots.stream())
                .map(spot -> axis == vertical
                        ? SheetDimension.verticalOrdinate(view, spot.anchor(), origin.anchor())
                        : SheetDimension.horizontalOrdinate(view, spot.anchor(), origin.anchor()))
                .forEachOrdered(items::add);
    }

    /** Returns how many places there was no room for. */
    public int refused() {
        return refused;
    }

    /** Returns how many holes are called out and placed, but do not run along the line of sight. */
    public int skewHoles() {
        return skewHoles;
    }

    /** Returns how many holes {@link #finish} called out but found no room to place. */
    public int unplacedHoles() {
        return unplacedHoles;
    }
}
