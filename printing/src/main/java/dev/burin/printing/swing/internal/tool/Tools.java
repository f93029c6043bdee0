package dev.burin.printing.swing.internal.tool;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.drawing.internal.layout.SheetLayout;
import dev.burin.printing.swing.internal.pick.EditorText;
import dev.burin.printing.swing.internal.pick.Pick;
import dev.burin.printing.swing.internal.pick.Pointer;
import dev.burin.printing.swing.internal.pick.Refusal;
import dev.burin.printing.swing.internal.session.Session;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Hands the mouse to the chosen tool, and keeps what there is to tell the user. Use it on the event thread. */
public final class Tools {
    private final Session session;
    private final List<Runnable> listeners = new ArrayList<>();
    private Mode mode = Mode.SELECT;
    private Tool tool;
    private String remark = "";
    private boolean refusing;
    private Runnable placed = () -> {};
    private Object basis = List.of();
    private boolean dispatching;

    public Tools(Session session) {
        this.session = session;
        tool = new SelectTool(session);
        session.listen(() -> {
            // An undo, another sheet or a changed model leaves a gesture with nothing to hold on to.
            Object now = List.of(session.drawing(), session.index(), session.document());
            boolean changed = !now.equals(basis);
            basis = now;
            if (changed && !dispatching) {
                start(mode == Mode.PICTORIAL ? Mode.SELECT : mode);
            }
        });
    }

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** Says what to do once a note or a symbol has been put down, whose text is yet to be typed. */
    public void whenPlaced(Runnable then) {
        placed = then;
    }

    public Mode mode() {
        return mode;
    }

    public void choose(Mode newMode) {
        start(newMode);
        refuse("");
    }

    private void start(Mode newMode) {
        mode = newMode;
        tool = switch (mode) {
            case SELECT -> new SelectTool(session);
            case DIMENSION -> new DimensionTool(session);
            case ORDINATE -> new OrdinateTool(session);
            case CHAMFER, NOTE, DATUM, FRAME, FINISH, BALLOON -> new MarkTool(session, mode);
            case PROJECTED, AUXILIARY, PICTORIAL -> new ViewTool(session, mode);
            case SECTION, DETAIL -> new CutTool(session, mode);
        };
        session.preview(null);
        listeners.forEach(Runnable::run);
    }

    /** Gives up the gesture, or else the tool, or else the selection. */
    public void escape() {
        if (tool.isUnderWay() || mode != Mode.SELECT) {
            choose(tool.isUnderWay() ? mode : Mode.SELECT);
        } else {
            session.select(null);
            refuse("");
        }
    }

    public boolean isUnderWay() {
        return tool.isUnderWay() || tool.isCarrying();
    }

    public void move(Pointer pointer) {
        session.layoutToPickIn().ifPresent(layout -> tool.move(layout, pointer));
        listeners.forEach(Runnable::run);
    }

    public void press(Pointer pointer) {
        dispatch(layout -> {
            tool.press(layout, pointer);
            if (mode != Mode.SELECT && !tool.isDone()) {
                tool.move(layout, pointer);
            }
        });
    }

    public void release(Pointer pointer, boolean dragged) {
        if (dragged) {
            dispatch(layout -> tool.drop(layout, pointer));
        } else if (mode == Mode.SELECT) {
            tool = new SelectTool(session);
            listeners.forEach(Runnable::run);
        }
    }

    private void dispatch(Consumer<SheetLayout> event) {
        dispatching = true;
        try {
            session.layoutToPickIn().ifPresent(event);
            refuse("");
        } catch (Refusal refused) {
            refuse(Diagnostics.causeOf(refused));
        } finally {
            dispatching = false;
        }
        if (tool.isDone() && tool instanceof OrdinateTool ordinates) {
            tool = ordinates.next();
        } else if (tool.isDone()) {
            Mode used = mode;
            choose(EnumSet.of(Mode.DIMENSION, Mode.CHAMFER, Mode.BALLOON).contains(used) ? used : Mode.SELECT);
            if (EnumSet.of(Mode.NOTE, Mode.FRAME, Mode.FINISH).contains(used)) {
                placed.run();
            }
        }
    }

    /** Shows why something was refused, until the next click. */
    public void refuse(String reason) {
        refusing = !reason.isEmpty();
        remark = EditorText.sentence(reason);
        listeners.forEach(Runnable::run);
    }

    /** Shows what has been done, until the next click. */
    public void remark(String text) {
        refusing = false;
        remark = text;
        listeners.forEach(Runnable::run);
    }

    public boolean isRefusing() {
        return refusing;
    }

    /** Returns why the last click was refused, or else what the tool expects next. */
    public String message() {
        return remark.isEmpty() ? EditorText.get("hint." + tool.hint()) : remark;
    }

    public Optional<Pick> hovered() {
        return Optional.ofNullable(tool.hovered);
    }

    /** Returns the outlines of what has been picked or drawn so far. */
    public List<Shape> chosen() {
        return tool.chosen;
    }
}
