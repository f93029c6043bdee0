package dev.burin.printing.drafting.internal;

import dev.burin.printing.drawing.Drawing;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetTable;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.layout.PlacedSheetView;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.layout.SheetPlanner;
import dev.burin.printing.drawing.internal.model.Subject;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Matches a sheet's paper and contents by laying it out. The paper grows until nothing is left out for want of room and
 * the views are large enough for their dimensions. If it may not grow, the contents shrink until they can be read.
 */
final class PaperChoice {
    // The millimetres of a view's width and height that each of its dimensions has: with ease, and at the least.
    private static final double EASY = 6.5;
    private static final double LEGIBLE = 2.5;
    private static final List<Double> SHARES = List.of(0.7, 0.45);
    // So few dimensions fit round a view however small it is.
    private static final int FEW = 6;

    /** A blank sheet with a draft's items. */
    record Trial(Sheet sheet, SheetDraft draft, double spacing) {}

    private final Sheet blank;
    private final BiFunction<Paper, Room, SheetDraft> drafts;
    private final SheetPlanner planner;
    private final TaskContext context;

    PaperChoice(Subject subject, Sheet blank, BiFunction<Paper, Room, SheetDraft> drafts, TaskContext context) {
        this.blank = blank;
        this.drafts = drafts;
        this.context = context;
        planner = new SheetPlanner(subject);
    }

    /** @param papers the smallest first */
    Trial choose(List<Paper> papers) {
        Paper largest = papers.get(papers.size() - 1);
        List<Trial> trials = new ArrayList<>();
        for (Paper paper : papers) {
            SheetDraft draft = drafts.apply(paper, Room.on(paper));
            if (!draft.isCramped() || paper.equals(largest)) {
                Trial trial = trial(paper, draft);
                if (trial.spacing >= EASY) {
                    return trial;
                }
                trials.add(trial);
            }
        }
        // Larger paper is only worth having if the scale grows with it.
        Trial best = Collections.max(
                trials,
                Comparator.comparingDouble(trial -> trial.spacing / Math.cbrt(Brief.area(trial.sheet.paper()))));
        for (double share : SHARES) {
            if (best.spacing < LEGIBLE) {
                Trial less =
                        trial(largest, drafts.apply(largest, Room.on(largest).times(share)));
                best = less.spacing > 1.2 * best.spacing ? less : best;
            }
        }
        return best;
    }

    private Trial trial(Paper paper, SheetDraft draft) {
        Sheet sheet = blank.withPaper(paper).with(draft.items());
        Map<SheetItem.Id, Long> counts = sheet.items().stream()
                .filter(item -> !(item instanceof SheetView) && item.view().isPresent())
                .collect(Collectors.groupingBy(
                        item -> item.view().orElseThrow(),
                        Collectors.summingLong(item ->
                                item instanceof SheetTable ? item.anchors().size() / 2 : 1)));
        counts.values().removeIf(count -> count <= FEW);
        if (counts.isEmpty()) {
            return new Trial(sheet, draft, EASY);
        }
        SheetLayout layout = planner.plan(Drawing.of(sheet), 0, context.stage(0, 0));
        double room = 0;
        for (SheetItem.Id id : counts.keySet()) {
            room += layout.view(id)
                    .map(PlacedSheetView::outline)
                    .map(box -> box.getWidth() + box.getHeight())
                    .orElse(0.0);
        }
        double spacing = room
                / PaperUnits.MM
                / counts.values().stream().mapToLong(count -> count).sum();
        boolean fits = !layout.warnings().contains(PrintingMessages.get("warning.overflow", layout.scale()));
        // Leaving dimensions out does not help a view that is too large at a stated scale.
        return new Trial(sheet, draft, fits ? spacing : blank.scale().ratio().isPresent() ? LEGIBLE : 0);
    }
}
