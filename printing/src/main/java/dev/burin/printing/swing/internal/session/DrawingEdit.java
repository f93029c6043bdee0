package dev.burin.printing.swing.internal.session;

import javax.swing.undo.AbstractUndoableEdit;

/** One step of a drawing's history. */
@SuppressWarnings("serial") // Nothing here uses Java serialization.
final class DrawingEdit extends AbstractUndoableEdit {
    private final String name;
    private final Runnable back;
    private final Runnable forward;

    DrawingEdit(String name, Runnable back, Runnable forward) {
        this.name = name;
        this.back = back;
        this.forward = forward;
    }

    @Override
    public String getPresentationName() {
        return name;
    }

    @Override
    public void undo() {
        super.undo();
        back.run();
    }

    @Override
    public void redo() {
        super.redo();
        forward.run();
    }
}
