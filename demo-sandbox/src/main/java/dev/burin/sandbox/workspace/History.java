package dev.burin.sandbox.workspace;

import dev.burin.sandbox.ui.Signal;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.undo.UndoableEdit;
import org.jspecify.annotations.Nullable;

/** The edits that can be undone and redone, and whether the document differs from its file. */
public final class History {
    /**
     * An edit that has been made. Consecutive ones with an equal {@code gesture}, such as a drag, undo as one.
     *
     * @param work whether the user would miss it, as they would not a mere way of looking at the model
     */
    public record Edit(
            String name,
            Runnable undo,
            Runnable redo,
            @Nullable Object gesture,
            boolean work) {
        public Edit(String name, Runnable undo, Runnable redo, @Nullable Object gesture) {
            this(name, undo, redo, gesture, true);
        }

        public Edit(String name, Runnable undo, Runnable redo) {
            this(name, undo, redo, null);
        }

        /** Returns a step that can be undone, but leaves nothing to save. */
        public static Edit ofLooking(String name, Runnable undo, Runnable redo) {
            return new Edit(name, undo, redo, null, false);
        }
    }

    public final Signal changed = new Signal();
    /** Asks for any edit that is under way, such as the typing of a note, to be finished and added. */
    public final Signal settling = new Signal();

    private final Deque<Edit> done = new ArrayDeque<>();
    private final Deque<Edit> undone = new ArrayDeque<>();
    private Object origin = new Object();
    private Object saved = origin;
    private boolean replaying;
    private boolean gestureOpen;

    /** Makes an edit and records it. */
    public void perform(Edit edit) {
        settling.fire();
        replay(edit.redo());
        add(edit);
    }

    /** Records an edit that has been made. Listeners may call this during an undo or redo, which is not an edit. */
    public void add(Edit edit) {
        if (replaying) {
            return;
        }
        Edit last = done.peek();
        boolean continues = gestureOpen
                && last != null
                && edit.gesture() != null
                && edit.gesture().equals(last.gesture());
        if (continues && undone.isEmpty() && isModified()) {
            done.push(new Edit(edit.name(), done.pop().undo(), edit.redo(), edit.gesture()));
        } else {
            done.push(edit);
        }
        gestureOpen = true;
        undone.clear();
        changed.fire();
    }

    /** Records one of the toolkit's edits. The steps of a drag join, but not across a save. */
    public void add(UndoableEdit edit) {
        UndoableEdit whole = edit;
        if (!replaying
                && undone.isEmpty()
                && isModified()
                && !done.isEmpty()
                && done.element().gesture() instanceof UndoableEdit drag
                && drag.addEdit(edit)) {
            done.pop();
            whole = drag;
        }
        add(new Edit(whole.getPresentationName(), whole::undo, whole::redo, whole, whole.isSignificant()));
    }

    /** Makes the next edit one of its own, as when a drag has ended. */
    public void endGesture() {
        gestureOpen = false;
    }

    /** Ends any gesture whenever a mouse button is released on a component. */
    public void endGesturesOn(Component component) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                endGesture();
            }
        });
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(done.peek()).map(Edit::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(undone.peek()).map(Edit::name);
    }

    public void undo() {
        step(done, undone, Edit::undo);
    }

    public void redo() {
        step(undone, done, Edit::redo);
    }

    /** Returns a token for the document as it is now, which comes back when later edits are undone. */
    public Object state() {
        return done.stream()
                .filter(Edit::work)
                .<Object>map(edit -> edit)
                .findFirst()
                .orElse(origin);
    }

    public void markSaved(Object state) {
        saved = state;
        changed.fire();
    }

    public boolean isModified() {
        return !state().equals(saved);
    }

    /** Starts afresh, for another document. */
    public void clear() {
        done.clear();
        undone.clear();
        origin = new Object();
        markSaved(origin);
    }

    private void step(Deque<Edit> from, Deque<Edit> to, Function<Edit, Runnable> direction) {
        settling.fire();
        if (!from.isEmpty()) {
            to.push(from.pop());
            replay(direction.apply(to.element()));
            changed.fire();
        }
    }

    private void replay(Runnable change) {
        replaying = true;
        try {
            change.run();
        } finally {
            replaying = false;
        }
    }
}
