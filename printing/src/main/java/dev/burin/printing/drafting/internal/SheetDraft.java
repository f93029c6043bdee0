package dev.burin.printing.drafting.internal;

import dev.burin.geometry.Plane;
import dev.burin.printing.drafting.internal.part.Axes;
import dev.burin.printing.drafting.internal.part.Face;
import dev.burin.printing.drafting.internal.part.Line;
import dev.burin.printing.drafting.internal.part.Solid;
import dev.burin.printing.drafting.internal.part.Survey;
import dev.burin.printing.drafting.internal.size.DraftingMessages;
import dev.burin.printing.drafting.internal.size.Outlook;
import dev.burin.printing.drafting.internal.size.Size;
import dev.burin.printing.drafting.internal.size.Sizes;
import dev.burin.printing.drafting.internal.size.ViewSizes;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.page.Paper;
import dev.burin.scene.RenderStyle;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** One attempt at a sheet's views and dimensions, on one paper. */
final class SheetDraft {
    // With more faces than this, or more holes seen from the side, hidden lines confuse more than they explain.
    private static final int MAX_DASHED_FACES = 130;
    private static final int MAX_DASHED_HOLES = 14;
    // A part of which more than this share is not described by dimensions is shown from three sides.
    private static final double MAX_UNDESCRIBED = 0.03;
    // A sheet that cannot grow takes so many times the dimensions that it holds with ease.
    private static final double CROWDING = 1.4;

    private final Sizes sizes;
    private final Survey survey;
    private final Brief brief;
    private final Paper paper;
    private final Room room;
    private final boolean dashed;
    private final ViewTree tree;
    private final List<SheetItem> extras = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<Outlook> relyOnDashes = new HashSet<>();
    private boolean cramped;

    /** @param given the views besides the front that must be there */
    SheetDraft(
            Sizes sizes,
            Front front,
            ViewTree tree,
            List<Outlook> given,
            Brief brief,
            Paper paper,
            Room room,
            TaskContext context) {
        this.sizes = sizes;
        this.brief = brief;
        this.paper = paper;
        this.tree = tree;
        survey = sizes.survey();
        this.room = room;
        dashed = brief.style != null
                ? brief.style == RenderStyle.HIDDEN_DASHED
                : brief.alwaysDashed
                        || (!brief.partsList
                                && isPlain(survey.solid(), brief.features ? MAX_DASHED_FACES : 3 * MAX_DASHED_FACES));
        List<Outlook> usual = front.usualNeighbours(brief.isThirdAngle());
        List<Outlook> views = new ArrayList<>(List.of(front.outlook()));
        views.addAll(given);
        List<Plane> bare = new ArrayList<>();
        for (Plane plane : brief.sections) {
            Outlook outer = Outlook.from(survey, plane.normal());
            double at = survey.coordinate(plane.point(), outer.axis());
            boolean cuts = at > survey.end(outer.axis(), false) && at < survey.end(outer.axis(), true);
            // One that misses is left out by the layout, with a warning, and must take no dimensions with it.
            if (cuts && survey.axes().along(plane.normal()) != Axes.NONE) {
                views.add(outer.cutAt(at));
            } else {
                bare.add(plane);
            }
        }
        if (area(sizes.undescribed()) > MAX_UNDESCRIBED * area(sizes.faces())) {
            views.addAll(usual);
        }
        List<Face> drilled = sizes.slantedFaces().faces();
        int auxiliaries = Math.min(drilled.size(), Math.max(1, room.views() - 3));
        // Without dimensions, hidden lines say what a fourth view would.
        int most = brief.features ? room.views() - Math.max(0, auxiliaries - 1) : 3;
        views = new ViewChoice(sizes, views.stream().distinct().toList(), usual).choose(most, brief.features, context);
        cramped = brief.features && (views.size() >= most || auxiliaries < drilled.size());
        tree.add(views);
        bare.forEach(plane -> extras.addAll(tree.bareSection(plane)));
        addAuxiliaries(drilled, auxiliaries);
        addDimensions();
    }

    private static boolean isPlain(Solid solid, int faces) {
        // A body has at least a few faces, so those of a large assembly need not be read.
        return solid.bodies().size() <= faces / 6 && solid.faces().size() <= faces;
    }

    private static double area(List<Face> faces) {
        return faces.stream().mapToDouble(Face::area).sum();
    }

    private void addAuxiliaries(List<Face> drilled, int count) {
        for (Face face : drilled.subList(0, count)) {
            SheetView view = SheetView.auxiliary(
                    tree.edgeOnTo(face.normal()), face.inner().get(0).anchor());
            extras.add(view);
            extras.addAll(brief.features ? sizes.slantedFaces().dimensions(face, view) : List.of());
        }
        warn(
                "unseenHoles",
                drilled.stream()
                        .skip(count)
                        .mapToInt(sizes.slantedFaces()::holeCount)
                        .sum());
    }

    private void addDimensions() {
        List<ViewSizes> views = tree.nodes().stream()
                .map(node -> new ViewSizes(sizes, node.outlook(), node.view(), node.vertical(), room.ordinates()))
                .toList();
        List<Size> wanted = sizes.list().stream()
                .filter(size -> size.weight() >= Size.ESSENTIAL ? brief.overall : brief.features)
                .sorted(Comparator.comparingDouble(size -> -(float) size.weight()))
                .toList();
        int spent =
                Math.min(room.dimensions() / 2, brief.features ? sizes.holes().size() : 0);
        int crowded = 0;
        int unseen = 0;
        for (Size size : wanted) {
            Optional<Runnable> writer =
                    best(size, views, false).or(() -> dashed ? best(size, views, true) : Optional.empty());
            if (writer.isEmpty()) {
                unseen++;
            } else if (size.cost() > 0 && spent >= CROWDING * room.dimensions() && size.weight() < Size.ESSENTIAL) {
                crowded++;
            } else {
                spent += size.cost();
                writer.orElseThrow().run();
            }
        }

        views.forEach(view -> extras.addAll(view.finish(room.rows())));
        crowded += views.stream().mapToInt(ViewSizes::refused).sum();
        int unplaced = views.stream().mapToInt(ViewSizes::unplacedHoles).sum();

        boolean hiddenOnly = wanted.stream()
                .anyMatch(size -> size.weight() > 5 && best(size, views, false).isEmpty());
        cramped = (cramped && hiddenOnly) || crowded + unplaced > 0;
        warn("crowded", crowded);
        warn("unseen", unseen);
        warn("unplacedHoles", unplaced + sizes.slantedFaces().unplacedHoles());
        warn("skewHoles", views.stream().mapToInt(ViewSizes::skewHoles).sum());
        warn("lettering", sizes.hasLettering() ? 1 : 0);
        warn("undescribed", sizes.undescribed().size());
    }

    /** Returns what would write a size in the view that shows it best. Of equals, that is the earliest. */
    private Optional<Runnable> best(Size size, List<ViewSizes> views, boolean hidden) {
        Runnable best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (ViewSizes view : views) {
            Outlook outlook = view.outlook();
            Size.Sighting sighting = hidden && outlook.cut().isPresent()
                    ? null
                    : size.in(hidden ? outlook.withHiddenLines() : outlook).orElse(null);
            if (sighting != null && sighting.merit() > most + 0.05) {
                most = sighting.merit();
                best = () -> {
                    sighting.writer().accept(view);
                    if (hidden) {
                        relyOnDashes.add(outlook);
                    }
                };
            }
        }
        return Optional.ofNullable(best);
    }

    private void warn(String key, int count) {
        if (count > 0 && brief.features) {
            warnings.add(DraftingMessages.get("warning." + key, count, paper.name()));
        }
    }

    /** Tells whether larger paper would say more. */
    boolean isCramped() {
        return cramped;
    }

    private boolean isRiddled(Outlook outlook) {
        return brief.features
                && sizes.holes().stream()
                                .filter(hole -> !Line.areParallel(hole.axis(), outlook.towardEye()))
                                .count()
                        > MAX_DASHED_HOLES;
    }

    /** Returns the views and their dimensions. */
    List<SheetItem> items() {
        List<SheetItem> items = new ArrayList<>();
        for (ViewTree.Node node : tree.nodes()) {
            RenderStyle usual = dashed && (!isRiddled(node.outlook()) || relyOnDashes.contains(node.outlook()))
                    ? RenderStyle.HIDDEN_DASHED
                    : RenderStyle.HIDDEN_LINE;
            items.add(node.view()
                    .withStyle(
                            node.outlook().cut().isPresent()
                                    ? RenderStyle.HIDDEN_LINE
                                    : Objects.requireNonNullElse(brief.style, usual)));
        }
        items.addAll(extras);
        return items;
    }

    List<String> warnings() {
        return warnings;
    }
}
