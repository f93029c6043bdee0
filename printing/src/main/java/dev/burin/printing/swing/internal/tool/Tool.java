package dev.burin.printing.swing.internal.tool;

import dev.burin.printing.drawing.Sheet;
import dev.burin.printing.drawing.SheetItem;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.swing.internal.pick.Pick;
import dev.burin.printing.swing.internal.pick.Pointer;
import dev.burin.printing.swing.internal.pick.Refusal;
import dev.burin.printing.swing.internal.session.Session;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * One use of the mouse, from its first click to its edit. Most end with an item that follows the pointer until a click
 * puts it down. A method throws a {@link Refusal} for a click that has no meaning.
 */
abstract class Tool {
    final Session session;
    /** What has been picked or drawn so far. */
    final List<Shape> chosen = new ArrayList<>();
    /** What a click would pick. */
    @Nullable
    Pick hovered;

    private @Nullable Function<Vector2dc, SheetItem> carried;
    private boolean done;

    Tool(Session session) {
        this.session = session;
    }

    /** Returns the end of the key of what the tool expects next, while it carries nothing. */
    abstract String step();

    abstract void click(SheetLayout layout, Pointer pointer);

    void hover(SheetLayout layout, Pointer pointer) {}

    /** Takes the release of a button that was dragged. */
    void drop(SheetLayout layout, Pointer pointer) {}

    String hint() {
        return carried == null ? step() : "place";
    }

    boolean isUnderWay() {
        return carried != null || !chosen.isEmpty();
    }

    final boolean isCarrying() {
        return carried != null;
    }

    final boolean isDone() {
        return done;
    }

    /** Has an item follow the pointer. */
    final void carry(Function<Vector2dc, SheetItem> itemAt) {
        carried = itemAt;
        hovered = null;
    }

    void move(SheetLayout layout, Pointer pointer) {
        if (carried == null) {
            hover(layout, pointer);
        } else {
            session.preview(added(placed(carried, layout, pointer)));
        }
    }

    void press(SheetLayout layout, Pointer pointer) {
        if (carried == null) {
            click(layout, pointer);
        } else {
            session.previewFault().ifPresent(fault -> {
                throw new Refusal("notDrawn", fault);
            });
            put(placed(carried, layout, pointer));
        }
    }

    /** Returns an item as it would be put down at the pointer. */
    final SheetItem placed(Function<Vector2dc, SheetItem> itemAt, SheetLayout layout, Pointer pointer) {
        return Snapping.tidied(
                itemAt.apply(Snapping.withinFrame(layout, pointer)), session.pinned(), layout, pointer.reach());
    }

    /** Returns the sheet with a new item. */
    Sheet added(SheetItem item) {
        return session.pinned().with(item);
    }

    final void put(SheetItem item) {
        Sheet sheet = added(item);
        carried = null;
        chosen.clear();
        done = true;
        session.commit("add." + item.getClass().getSimpleName(), sheet);
        session.select(item.id());
    }
}
