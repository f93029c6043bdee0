package dev.burin.printing.drafting.internal.size;

import dev.burin.feature.Hole;
import dev.burin.feature.Holes;
import dev.burin.geometry.exact.CylindricalSurface;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Spot;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** All that is to be stated of a solid. Not thread-safe. */
public final class Sizes {
    // No sheet has room for the sizes of more, and the smaller faces of a coarse mesh are only its facets.
    private static final int MAX_FACES = 2000;
    // A face whose width is less than this share of the part's size could not be seen on any sheet.
    private static final double MIN_FACE = 2e-3;
    // A part is a plate if it is no thicker than this share of its width.
    private static final double MAX_PLATE = 0.2;

    final Survey survey;
    private final List<Size> list = new ArrayList<>();
    private final Set<Face> untaken = new LinkedHashSet<>();
    private final List<Face> faces;
    private final List<Holes> holes = new ArrayList<>();
    private final SlantedFaces slanted;
    private final Datums datums;
    private OptionalInt plate = OptionalInt.empty();
    private boolean hollow;
    private Set<Face> lettering = Set.of();

    private Sizes(Survey survey, List<Face> faces) {
        this.survey = survey;
        this.faces = faces;
        slanted = new SlantedFaces(survey);
        datums = new Datums(survey, faces);
    }

    /** Returns only the three overall sizes. */
    public static Sizes overall(Survey survey) {
        var sizes = new Sizes(survey, List.of());
        OverallSizes.add(sizes);
        return sizes;
    }

    /** Returns those and the sizes of every feature that has any. */
    public static Sizes ofFeatures(Survey survey, TaskContext context) {
        var sizes = new Sizes(survey, survey.solid().faces());
        sizes.faces.stream()
                .filter(face -> face.surface() != null)
                .sorted(Comparator.comparingDouble(face -> -(float) face.area()))
                .forEachOrdered(sizes.untaken::add);
        survey.solid()
                .bodies()
                .forEach(body -> body.holes().ifPresent(found -> {
                    sizes.holes.add(found);
                    HoleSizes.add(sizes, body, found);
                }));
        context.checkCancelled();
        sizes.lettering =
                Lettering.among(sizes.untaken(face -> true), survey.solid().size());
        sizes.take(sizes.lettering);
        sizes.plate = sizes.findPlate();
        sizes.hollow = sizes.untaken.stream()
                .anyMatch(face -> survey.isTurned(face) && face.isConcave() && !sizes.isOpenGroove(face));
        OverallSizes.add(sizes);
        Hexagons.add(sizes);
        RoundSizes.add(sizes);
        context.checkCancelled();
        LevelSizes.add(sizes);
        ChamferSizes.add(sizes);
        SlopeSizes.add(sizes);
        return sizes;
    }

    /** Tells a fillet or a neck on the outside of a shaft from a face within it. */
    private boolean isOpenGroove(Face face) {
        Spot spot = face.inner().get(0);
        return survey.solid()
                .isClear(
                        spot.air(),
                        survey.spindle().orElseThrow().outTo(spot.point()).normalize());
    }

    /** Returns the axis through a part that is cut from sheet: all but its two sides and its holes run through. */
    private OptionalInt findPlate() {
        int thin = new Vector3d(survey.extent(0), survey.extent(1), survey.extent(2)).minComponent();
        Vector3dc through = survey.axes().get(thin);
        double thickness = survey.extent(thin);
        boolean flat = thickness > survey.tolerance()
                && thickness <= MAX_PLATE * Math.min(survey.extent((thin + 1) % 3), survey.extent((thin + 2) % 3))
                && !faces.isEmpty()
                && faces.stream().allMatch(face -> face.surface() != null)
                && untaken.stream().allMatch(face -> {
                    if (face.isFlat() && Line.areParallel(face.normal(), through)) {
                        return datums.isEnd(thin, face.range(through).getMin());
                    }
                    return face.isFlat()
                            ? Line.areSquare(face.normal(), through)
                            : face.surface() instanceof CylindricalSurface
                                    && Line.areParallel(face.axis().direction(), through);
                });
        return flat ? OptionalInt.of(thin) : OptionalInt.empty();
    }

    public Survey survey() {
        return survey;
    }

    public List<Size> list() {
        return list;
    }

    /** Returns the axis along which a plate's thickness lies. That is not among the sizes, since it needs no view. */
    public OptionalInt plate() {
        return plate;
    }

    /** Tells whether the part is turned, and has a bore that only a section would show. */
    public boolean isHollow() {
        return hollow;
    }

    public List<Hole> holes() {
        return holes.stream().flatMap(found -> found.list().stream()).toList();
    }

    /** Returns the slanted faces that have holes. Those need views of their own, and are not among the sizes. */
    public SlantedFaces slantedFaces() {
        return slanted;
    }

    public List<Face> faces() {
        return faces;
    }

    /** Returns the faces that no size describes, but for lettering and those too small to see. */
    public List<Face> undescribed() {
        double least = Math.pow(MIN_FACE * survey.solid().size(), 2);
        return Stream.concat(untaken.stream(), faces.stream().filter(face -> face.surface() == null))
                .filter(face -> face.area() > least && !lettering.contains(face))
                .toList();
    }

    public boolean hasLettering() {
        return !lettering.isEmpty();
    }

    Datums datums() {
        return datums;
    }

    /** Returns the faces that no feature has taken yet, the largest first. */
    List<Face> untaken(Predicate<Face> test) {
        return untaken.stream().limit(MAX_FACES).filter(test).toList();
    }

    boolean isUntaken(Face face) {
        return untaken.contains(face);
    }

    void take(Collection<Face> described) {
        described.forEach(untaken::remove);
    }

    void add(Size size) {
        list.add(size);
    }

    /** Returns the weight of a feature that matters as its faces are large. */
    double weightOf(double least, Collection<Face> its) {
        double area = its.stream().mapToDouble(Face::area).sum();
        return least + Math.min(12, 20 * Math.sqrt(area) / survey.solid().size());
    }

    /** Sorts things into lists whose members have the same length, within the tolerance. */
    <T> List<List<T>> bySize(Collection<T> things, ToDoubleFunction<T> length) {
        NavigableMap<Double, List<T>> known = new TreeMap<>();
        List<List<T>> groups = new ArrayList<>();
        for (T thing : things) {
            double value = length.applyAsDouble(thing);
            Map.Entry<Double, List<T>> near = known.ceilingEntry(value - survey.tolerance());
            List<T> group = near != null && near.getKey() <= value + survey.tolerance() ? near.getValue() : null;
            if (group == null) {
                group = new ArrayList<>();
                known.put(value, group);
                groups.add(group);
            }
            group.add(thing);
        }
        return groups;
    }

    /** As {@link #bySize}, by several lengths at once. */
    <T> List<List<T>> bySizes(Collection<T> things, List<ToDoubleFunction<T>> lengths) {
        List<List<T>> groups = things.isEmpty() ? List.of() : List.of(List.copyOf(things));
        for (ToDoubleFunction<T> length : lengths) {
            groups = groups.stream()
                    .flatMap(group -> bySize(group, length).stream())
                    .toList();
        }
        return groups;
    }
}
