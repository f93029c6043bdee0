package dev.burin.printing.swing.internal.tool;

import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.SheetView;
import dev.burin.printing.drawing.internal.layout.PlacedSheetView;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.drawing.internal.paint.PaintedItem;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.swing.internal.pick.Picker;
import dev.burin.printing.swing.internal.pick.Pointer;
import dev.burin.printing.swing.internal.pick.Spot;
import dev.burin.printing.swing.internal.session.Session;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** Selects and drags items. */
final class SelectTool extends Tool {
    /** The sheet and the pointer when the button went down, and what becomes of the item for a move in points. */
    private record Grip(Sheet sheet, Vector2dc from, Function<Vector2d, SheetItem> moved) {}

    private @Nullable Grip grip;

    SelectTool(Session session) {
        super(session);
    }

    @Override
    String step() {
        return grip == null ? "select" : "drag";
    }

    @Override
    boolean isUnderWay() {
        return grip != null;
    }

    @Override
    void click(SheetLayout layout, Pointer pointer) {
        Optional<PaintedItem> painted = Picker.itemAt(layout, pointer);
        session.select(painted.flatMap(PaintedItem::id).orElse(null));
        Sheet sheet = session.pinned();
        grip = painted.flatMap(PaintedItem::id)
                .flatMap(sheet::item)
                .flatMap(item ->
                        item instanceof SheetView view && painted.get().place().isEmpty()
                                ? view.view().flatMap(layout::view).flatMap(parent -> referenceMover(view, parent))
                                : item.place().or(painted.get()::place).map(place -> mover(item, place)))
                .map(moved -> new Grip(sheet, pointer.at(), moved))
                .orElse(null);
    }

    private static Function<Vector2d, SheetItem> mover(SheetItem item, Vector2dc place) {
        return step -> item.withPlace(step.div(PaperUnits.MM).add(place));
    }

    /** Moves a section's cutting line or a detail's circle across the parent. */
    private static Optional<Function<Vector2d, SheetItem>> referenceMover(SheetView view, PlacedSheetView parent) {
        if (view.kind() == SheetView.Kind.DETAIL) {
            var centre = new Spot(parent, view.anchors().get(0));
            return Optional.of(step -> view.withCircle(
                    centre.slidTo(step.add(centre.at())).anchor(), view.radius().orElseThrow()));
        }
        return view.plane()
                .map(plane -> step -> view.withPlane(
                        plane.movedBy(step.dot(parent.scaled().solved().facing().onPaper(plane.normal()))
                                / parent.scaled().pointsPerUnit())));
    }

    @Override
    void hover(SheetLayout layout, Pointer pointer) {
        if (grip != null) {
            session.preview(dragged(grip, layout, pointer));
        }
    }

    @Override
    void drop(SheetLayout layout, Pointer pointer) {
        Grip held = grip;
        grip = null;
        if (held != null) {
            session.commit("move", dragged(held, layout, pointer));
        }
    }

    private Sheet dragged(Grip held, SheetLayout layout, Pointer pointer) {
        return held.sheet.with(placed(at -> held.moved.apply(at.sub(held.from, new Vector2d())), layout, pointer));
    }
}
