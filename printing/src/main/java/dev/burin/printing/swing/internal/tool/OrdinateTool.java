package dev.burin.printing.swing.internal.tool;

import dev.burin.annotation.Anchor;
import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetDimension;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.layout.PlacedSheetView;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.swing.internal.pick.Inference;
import dev.burin.printing.swing.internal.pick.Pick;
import dev.burin.printing.swing.internal.pick.Picker;
import dev.burin.printing.swing.internal.pick.Pointer;
import dev.burin.printing.swing.internal.pick.Refusal;
import dev.burin.printing.swing.internal.pick.Spot;
import dev.burin.printing.swing.internal.session.Session;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** Takes an origin, and then any number of points to measure from it. */
final class OrdinateTool extends Tool {
    private @Nullable Pick origin;

    OrdinateTool(Session session) {
        super(session);
    }

    /** Returns the tool for the next point from the same origin. */
    OrdinateTool next() {
        var next = new OrdinateTool(session);
        if (origin != null) {
            next.start(origin);
        }
        return next;
    }

    private void start(Pick pick) {
        origin = pick;
        chosen.add(pick.outline());
    }

    @Override
    String step() {
        return origin == null ? "ordinate" : "ordinate.point";
    }

    @Override
    void hover(SheetLayout layout, Pointer pointer) {
        hovered = Picker.pick(layout, pointer)
                .filter(pick -> !(pick instanceof Pick.Face))
                .orElse(null);
    }

    @Override
    void click(SheetLayout layout, Pointer pointer) {
        Pick pick = Picker.pick(layout, pointer).orElseThrow(() -> new Refusal("noEdge"));
        Function<Vector2dc, SheetItem> ordinate = Inference.ordinate(origin == null ? pick : origin, pick);
        if (origin == null) {
            start(pick);
        } else {
            chosen.add(pick.outline());
            carry(ordinate);
        }
    }

    /** The first ordinate in each direction brings the origin's own, level with it. */
    @Override
    Sheet added(SheetItem item) {
        Sheet sheet = super.added(item);
        var ordinate = (SheetDimension) item;
        Anchor zero = ordinate.anchors().get(1);
        PlacedSheetView view = Objects.requireNonNull(origin).spot().view();
        Vector2d from = new Spot(view, zero).at();
        boolean across = ordinate.kind() == SheetDimension.Kind.HORIZONTAL_ORDINATE;
        Vector2d axis = across ? new Vector2d(1, 0) : new Vector2d(0, 1);
        boolean marked = sheet.items(SheetDimension.class).stream()
                .filter(other -> other.kind() == ordinate.kind() && other.view().equals(ordinate.view()))
                .flatMap(other -> view.scaled().solved().resolve(other.anchors().get(0)).stream())
                .anyMatch(point -> Math.abs(new Vector2d(view.toPage(point.point()))
                                .sub(from)
                                .dot(axis))
                        < 0.02);
        if (marked) {
            return sheet;
        }
        Vector2d text = new Spot(view, ordinate.anchors().get(0))
                .at()
                .fma(PaperUnits.MM, ordinate.place().orElseThrow());
        SheetDimension own = across
                ? SheetDimension.horizontalOrdinate(view.scaled().view(), zero, zero)
                : SheetDimension.verticalOrdinate(view.scaled().view(), zero, zero);
        return sheet.with(own.withPlace(text.sub(from).div(PaperUnits.MM).mul(axis.y, axis.x)));
    }
}
