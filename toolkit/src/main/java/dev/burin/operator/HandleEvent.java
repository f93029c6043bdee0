package dev.burin.operator;

import dev.burin.operator.internal.handle.Mover;
import dev.burin.scene.KeyPath;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** One move by a handle, as far as it has gone. Immutable; {@link #undo} and {@link #redo} need the view's thread. */
public final class HandleEvent {
    private final Mover mover;
    private final Matrix4dc motion;

    HandleEvent(Mover mover, Matrix4dc motion) {
        this.mover = mover;
        this.motion = motion;
    }

    /** Returns the instances that move: for a shape or an included part, the segment that places it. */
    public List<KeyPath> instances() {
        return mover.instances();
    }

    /** Returns the whole move since the start, in the world as the view shows it. */
    public Matrix4dc motion() {
        return new Matrix4d(motion);
    }

    /** Tells whether a matrix in the model is changed, rather than only the moves of the view's explosion. */
    public boolean editsModel() {
        return mover.editsModel();
    }

    /** Puts back what the instances had at the start. Any that have since been deleted are passed over. */
    public void undo() {
        mover.restore();
    }

    /** Makes the move again, from what the instances had at the start. */
    public void redo() {
        mover.apply(motion);
    }
}
