package dev.burin.printing.drawing.internal.layout;

import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.annotate.SheetFurniture;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.drawing.internal.paint.SheetContext;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.drawing.internal.view.ViewSolutions;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.printing.page.internal.Rectangles;
import dev.burin.printing.page.internal.layout.LabelPlacer;
import dev.burin.printing.page.internal.layout.PageLayout;
import dev.burin.task.TaskContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector2d;

/** Lays out sheets of one subject. It keeps what it has solved and painted, so a small change is quick. Thread-safe. */
public final class SheetPlanner {
    private final Subject subject;
    private final ViewSolutions solutions;
    private final ViewBlocks blocks = new ViewBlocks();

    public SheetPlanner(Subject subject) {
        this(subject, new ViewSolutions(subject));
    }

    public SheetPlanner(Subject subject, ViewSolutions solutions) {
        this.subject = subject;
        this.solutions = solutions;
    }

    /** Lays out a sheet, counted from 0, on its own paper with the usual margin. */
    public SheetLayout plan(Drawing drawing, int index, TaskContext task) {
        Sheet sheet = drawing.sheets().get(index);
        Medium medium = Medium.of(sheet.paper(), sheet.orientation());
        return plan(drawing, index, medium, new PageSettings().margin * PaperUnits.MM, task);
    }

    /** Lays out a sheet on any paper, with a margin in points, and its numbers clear of a poster's joins. */
    public PageLayout page(
            Drawing drawing,
            int index,
            Medium medium,
            double margin,
            LabelPlacer labels,
            List<String> warnings,
            TaskContext task) {
        SheetLayout layout = plan(drawing, index, medium, margin, task);
        List<SheetItem> moved = labels.seams().isEmpty() ? List.of() : Joins.clearing(layout, labels.seams());
        if (!moved.isEmpty()) {
            layout = plan(
                    drawing.withSheet(index, layout.settled().with(moved)), index, medium, margin, task.stage(1, 1));
        }
        return layout.toPageLayout(labels, warnings);
    }

    private SheetLayout plan(Drawing drawing, int index, Medium medium, double margin, TaskContext task) {
        Sheet sheet = subject.followedBy(drawing.sheets().get(index), task.stage(0, 0));
        Set<String> warnings = new LinkedHashSet<>();
        if (subject.unit().isEmpty()) {
            warnings.add(PrintingMessages.get("warning.unit"));
        }
        var context =
                new SheetContext(subject, sheet, index + 1, drawing.sheets().size(), warnings::add);
        var furniture = new SheetFurniture(context, medium, medium.within(margin));
        Rectangle2D room = furniture.inner();
        List<ViewNode> nodes = ViewNode.of(sheet, solutions, warnings::add, task.stage(0, 0.8));
        Map<SheetItem.Id, SolvedView> solved = new HashMap<>();
        nodes.forEach(node -> solved.put(node.data().id(), node.solved()));
        List<Rectangle2D> obstacles = outermost(furniture.paint(Scale.of(1, 1), solved), room);

        var fitter = new ViewFitter(nodes, blocks, context, room, obstacles, task);
        ViewFitter.Choice choice = fitter.choose();
        List<Arrangement.Slot> slots = fitter.slots(choice, false, true);
        List<Vector2d> middles = Arrangement.arrange(slots, room, obstacles);
        List<PlacedSheetView> views = new ArrayList<>();
        List<List<PaintedItem>> items = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            ViewBlocks.Block block = fitter.block(i, choice);
            Vector2d at = middles.get(i);
            int parent = nodes.get(i).parent();
            Vector2d place = at.sub(parent < 0 ? new Vector2d() : middles.get(parent), new Vector2d())
                    .div(PaperUnits.MM);
            views.add(new PlacedSheetView(
                    block.view(),
                    at.x,
                    at.y,
                    place,
                    slots.get(i).track().map(Arrangement.Track::way),
                    Rectangles.moved(block.covers(), at.x, at.y)));
            items.add(Stream.concat(block.own().stream().map(item -> item.withPlace(place)), block.items().stream())
                    .map(item -> item.movedBy(at.x, at.y))
                    .toList());
            warnings.addAll(block.warnings());
        }
        Rectangle2D reach = Rectangles.grown(room, 0.01);
        boolean beyond = views.stream().anyMatch(view -> !reach.contains(Rectangles.grown(view.covers(), 1e-6)));
        boolean crowded = beyond || anyOverlap(items, obstacles);
        // What the user has put on the title block stays there.
        boolean cutOff =
                beyond || (crowded && nodes.stream().allMatch(node -> node.pin().isEmpty()));
        if (crowded) {
            warnings.add(
                    beyond
                            ? PrintingMessages.get("warning.overflow", choice.scale())
                            : PrintingMessages.get("view.warning.overlap", choice.scale()));
        }
        List<PaintedItem> fixtures = furniture.paint(choice.scale(), solved);
        task.report(1);
        return new SheetLayout(
                sheet,
                new SheetLayout.Ground(medium, room, cutOff ? obstacles : List.of()),
                choice.scale(),
                views,
                items.stream().flatMap(List::stream).toList(),
                fixtures,
                List.copyOf(warnings));
    }

    /** Returns the boxes that reach into the room, less those that lie within another. */
    private static List<Rectangle2D> outermost(List<PaintedItem> items, Rectangle2D room) {
        List<Rectangle2D> kept = new ArrayList<>();
        items.stream()
                .flatMap(item -> item.boxes().stream())
                .filter(room::intersects)
                .sorted(Comparator.comparingDouble(box -> -box.getWidth() * box.getHeight()))
                .filter(box -> kept.stream().noneMatch(larger -> larger.contains(box)))
                .forEachOrdered(kept::add);
        return kept;
    }

    /** Only outlines and texts count, since the user may well tuck one view's dimensions in between another's. */
    private static boolean anyOverlap(List<List<PaintedItem>> views, List<Rectangle2D> obstacles) {
        List<Rectangle2D> taken = new ArrayList<>(obstacles);
        for (List<PaintedItem> view : views) {
            List<Rectangle2D> own =
                    view.stream().flatMap(item -> item.boxes().stream()).toList();
            if (own.stream().anyMatch(box -> taken.stream().anyMatch(box::intersects))) {
                return true;
            }
            taken.addAll(own);
        }
        return false;
    }
}
