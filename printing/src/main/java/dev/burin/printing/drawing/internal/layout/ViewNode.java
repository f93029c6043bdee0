package dev.burin.printing.drawing.internal.layout;

import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.drawing.internal.view.ViewSolutions;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * A view of a sheet that has something to show.
 *
 * @param data the view without its place, so that moving it changes nothing that is kept
 * @param pin its place in points
 * @param parent the index of its parent's node, or -1
 * @param letter empty if it needs none
 * @param items what belongs to it, but for other views
 */
record ViewNode(
        SheetView data, Optional<Vector2dc> pin, SolvedView solved, int parent, String letter, List<SheetItem> items) {
    // I, O and Q read as digits.
    private static final String LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ";

    /** Solves a sheet's views, parents first, and warns of those that must be left out. */
    static List<ViewNode> of(Sheet sheet, ViewSolutions solutions, Consumer<String> warnings, TaskContext context) {
        List<SheetView> views = sheet.items(SheetView.class);
        Set<String> taken = views.stream().map(SheetView::letter).collect(Collectors.toCollection(HashSet::new));
        Map<Optional<SheetItem.Id>, List<SheetItem>> items = sheet.items().stream()
                .filter(item -> !(item instanceof SheetView))
                .collect(Collectors.groupingBy(SheetItem::view));
        List<SheetItem.Id> ids = new ArrayList<>();
        List<ViewNode> nodes = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            SheetView view = views.get(i);
            String letter = view.letter().isEmpty() && needsLetter(view) ? nextLetter(taken) : view.letter();
            TaskContext stage = context.stage((double) i / views.size(), (i + 1.0) / views.size());
            solutions
                    .solve(sheet, view, fault -> warnings.accept(fault.describe(letter)), stage)
                    .ifPresent(solved -> {
                        nodes.add(new ViewNode(
                                view.withPlace(null),
                                view.place().map(place -> place.mul(PaperUnits.MM, new Vector2d())),
                                solved,
                                view.view().map(ids::indexOf).orElse(-1),
                                letter,
                                items.getOrDefault(Optional.of(view.id()), List.of())));
                        ids.add(view.id());
                    });
        }
        return nodes;
    }

    /** A projected view is known by where it stands, for as long as it keeps in line. */
    private static boolean needsLetter(SheetView view) {
        return view.view().isPresent()
                && (view.kind() != SheetView.Kind.PROJECTED
                        || !view.isAligned()
                        || view.scale().isPresent());
    }

    private static String nextLetter(Set<String> taken) {
        for (int i = 0; ; i++) {
            String letter =
                    LETTERS.substring(i % LETTERS.length()).substring(0, 1).repeat(1 + i / LETTERS.length());
            if (taken.add(letter)) {
                return letter;
            }
        }
    }

    boolean is(SheetView.Kind kind) {
        return data.kind() == kind;
    }
}
