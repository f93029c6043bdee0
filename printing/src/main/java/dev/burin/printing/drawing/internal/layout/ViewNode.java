package dev.burin.printing.drawing.internal.layout;

import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.view.SolvedView;
import dev.burin.printing.drawing.internal.view.ViewSolutions;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
 * @param letter its own, or the one that it gets if it needs one
 * @param items what belongs to it, but for other views
 */
record ViewNode(
        SheetView data, Optional<Vector2dc> pin, SolvedView solved, int parent, String letter, List<SheetItem> items) {
    // I, O and Q read as digits.
    private static final String LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ";

    /** Solves a sheet's views, parents first, and warns of those that must be left out. */
    static List<ViewNode> of(Sheet sheet, ViewSolutions solutions, Consumer<String> warnings, TaskContext context) {
        List<SheetView> views = sheet.items(SheetView.class);
        Map<SheetItem.Id, String> letters = lettersOf(views);
        Map<Optional<SheetItem.Id>, List<SheetItem>> items = sheet.items().stream()
                .filter(item -> !(item instanceof SheetView))
                .collect(Collectors.groupingBy(SheetItem::view));
        List<SheetItem.Id> ids = new ArrayList<>();
        List<ViewNode> nodes = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            SheetView view = views.get(i);
            String letter = letters.getOrDefault(view.id(), view.letter());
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

    /** Letters the views that have a parent. Those that may never show their letters come last, and leave no gaps. */
    private static Map<SheetItem.Id, String> lettersOf(List<SheetView> views) {
        Set<String> taken = views.stream().map(SheetView::letter).collect(Collectors.toCollection(HashSet::new));
        Set<SheetItem.Id> projected = views.stream()
                .filter(view -> view.kind() == SheetView.Kind.PROJECTED)
                .map(SheetView::id)
                .collect(Collectors.toSet());
        Map<SheetItem.Id, String> letters = new HashMap<>();
        views.stream()
                .filter(view -> view.view().isPresent() && view.letter().isEmpty())
                .sorted(Comparator.comparingInt(view -> !projected.contains(view.id())
                        ? 0
                        : !view.isAligned() || view.scale().isPresent()
                                ? 1
                                : projected.contains(view.view().orElseThrow()) ? 2 : 3))
                .forEachOrdered(view -> letters.put(view.id(), nextLetter(taken)));
        return letters;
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
