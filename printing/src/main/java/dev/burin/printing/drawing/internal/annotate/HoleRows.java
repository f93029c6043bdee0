package dev.burin.printing.drawing.internal.annotate;

import dev.burin.annotation.Anchor;
import dev.burin.feature.Hole;
import dev.burin.printing.drawing.SheetTable;
import dev.burin.printing.drawing.internal.lettering.NumberStyle;
import dev.burin.printing.drawing.internal.model.Feature;
import dev.burin.printing.drawing.internal.paint.SheetContext;
import dev.burin.printing.drawing.internal.view.SolvedView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What a hole table lists. Like holes share a letter, and are numbered from left to right and then upwards.
 *
 * @param gone how many of the table's holes are no longer in the model
 */
record HoleRows(Vector3dc origin, List<Row> rows, int gone) {
    /** A hole with its place from the origin, to the right and up, in the model's unit. */
    record Row(String tag, Hole hole, double x, double y, String callout) {}

    /** Reads a table. Its letters run on from those of the tables before it on the sheet. */
    static HoleRows of(SheetTable table, SolvedView view, SheetContext context, NumberStyle numbers) {
        var index = new HoleIndex();
        int letter = 0;
        for (SheetTable earlier : context.sheet().items(SheetTable.class)) {
            if (earlier.id().equals(table.id())) {
                break;
            }
            letter += (int) holesOf(earlier, context.subject()::resolve, index).stream()
                    .map(hole -> hole.callout(1, numbers::length))
                    .distinct()
                    .count();
        }
        Vector3dc origin = view.resolve(table.anchors().get(0))
                .orElseThrow(() -> new Unreadable("gone"))
                .point();
        List<Hole> holes = holesOf(table, view::resolve, new HoleIndex());
        Map<String, List<Hole>> groups = new LinkedHashMap<>();
        holes.stream()
                .sorted(Comparator.comparingDouble(Hole::diameter))
                .forEachOrdered(
                        hole -> groups.computeIfAbsent(hole.callout(1, numbers::length), any -> new ArrayList<>())
                                .add(HoleIndex.facing(hole, view.towardEye())));
        List<Row> rows = new ArrayList<>();
        // Places that differ only by rounding are the same.
        double step = 1e-5 * Math.max(view.bounds().getWidth(), view.bounds().getHeight());
        for (List<Hole> group : groups.values()) {
            group.sort(Comparator.<Hole>comparingLong(hole -> Math.round(offset(hole, origin, view.right()) / step))
                    .thenComparingDouble(hole -> offset(hole, origin, view.up())));
            for (int i = 0; i < group.size(); i++) {
                Hole hole = group.get(i);
                double x = offset(hole, origin, view.right());
                double y = offset(hole, origin, view.up());
                rows.add(new Row(
                        Border.letter(letter) + (i + 1),
                        hole,
                        Math.abs(x) < step ? 0 : x,
                        Math.abs(y) < step ? 0 : y,
                        hole.callout(1, numbers::length).replace("\n", ", ")));
            }
            letter++;
        }
        return new HoleRows(origin, rows, table.anchors().size() - 1 - holes.size());
    }

    private static double offset(Hole hole, Vector3dc origin, Vector3dc direction) {
        return hole.entry().sub(origin, new Vector3d()).dot(direction);
    }

    private static List<Hole> holesOf(SheetTable table, Function<Anchor, Optional<Feature>> resolver, HoleIndex index) {
        return table.anchors().stream()
                .skip(1)
                .flatMap(anchor -> resolver.apply(anchor).flatMap(index::find).stream())
                .toList();
    }
}
