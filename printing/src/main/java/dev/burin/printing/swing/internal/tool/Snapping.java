package dev.burin.printing.swing.internal.tool;

import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.layout.PlacedSheetView;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.swing.internal.pick.Pointer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Keeps what is placed by hand neat, and on the paper. */
final class Snapping {
    // The frame lies about this far within the paper, and nothing outside it is drawn.
    private static final double INSET = 16 * PaperUnits.MM;

    private Snapping() {}

    /** Returns the point within the frame that is nearest to the pointer. */
    static Vector2dc withinFrame(SheetLayout layout, Pointer pointer) {
        Medium paper = layout.page().medium();
        return new Vector2d(pointer.at())
                .max(new Vector2d(INSET))
                .min(new Vector2d(paper.width() - INSET, paper.height() - INSET));
    }

    /** Centres a level or upright dimension's text, and lines it up with another's, where it is nearly so. */
    static SheetItem tidied(SheetItem item, Sheet sheet, SheetLayout layout, double reach) {
        PlacedSheetView view = item.view().flatMap(layout::view).orElse(null);
        if (view == null
                || !(item instanceof SheetDimension size)
                || size.place().isEmpty()) {
            return item;
        }
        int along =
                switch (size.kind()) {
                    case HORIZONTAL, HORIZONTAL_ORDINATE -> 0;
                    case VERTICAL, VERTICAL_ORDINATE -> 1;
                    default -> -1;
                };
        List<Vector2d> ends = ends(size, view);
        if (along < 0 || ends.size() < 2) {
            return item;
        }
        Vector2d text = textOf(size, ends);
        boolean linear = size.kind() == SheetDimension.Kind.HORIZONTAL || size.kind() == SheetDimension.Kind.VERTICAL;
        double middle = (ends.get(0).get(along) + ends.get(linear ? 1 : 0).get(along)) / 2;
        snap(text, along, DoubleStream.of(middle), 2 * reach);
        snap(
                text,
                1 - along,
                sheet.items(SheetDimension.class).stream()
                        .filter(other ->
                                other.kind() == size.kind() && other.view().equals(size.view()))
                        .filter(other ->
                                !other.id().equals(size.id()) && other.place().isPresent())
                        .filter(other -> ends(other, view).size() == 2)
                        .mapToDouble(other -> textOf(other, ends(other, view)).get(1 - along)),
                reach);
        return item.withPlace(text.sub(ends.get(0)).div(PaperUnits.MM));
    }

    private static void snap(Vector2d point, int axis, DoubleStream targets, double reach) {
        double now = point.get(axis);
        targets.boxed()
                .filter(target -> Math.abs(target - now) <= reach)
                .min(Comparator.comparingDouble(target -> Math.abs(target - now)))
                .ifPresent(target -> point.setComponent(axis, target));
    }

    private static List<Vector2d> ends(SheetDimension size, PlacedSheetView view) {
        return size.anchors().stream()
                .flatMap(anchor -> view.scaled().solved().resolve(anchor).stream())
                .map(feature -> view.toPage(feature.point()))
                .toList();
    }

    private static Vector2d textOf(SheetDimension size, List<Vector2d> ends) {
        return new Vector2d(ends.get(0)).fma(PaperUnits.MM, size.place().orElseThrow());
    }
}
