package dev.burin.operator;

import dev.burin.operator.internal.gesture.Drag;
import dev.burin.operator.internal.gesture.Press;
import dev.burin.scene.Segment;
import dev.burin.view.Input;
import dev.burin.view.KeyCode;
import dev.burin.view.KeyInput;
import dev.burin.view.MouseInput;
import dev.burin.view.Operator;
import dev.burin.view.TouchInput;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An operator that follows one button or one finger, and tells clicks from drags. A press is never consumed, because it
 * is not yet known which it will be; the moves and the release of a drag are, by an operator that takes drags. Only
 * Burin subclasses this; an operator of your own extends {@link Operator}.
 */
public abstract class PressOperator extends Operator {
    private final Set<Long> fingers = new HashSet<>();
    private @Nullable Press press;
    private @Nullable Supplier<Drag> starter;
    private @Nullable Drag drag;

    PressOperator(String name) {
        super(name);
    }

    /** Tells whether to follow a press. */
    boolean accepts(Input down) {
        return trigger().matches(down);
    }

    /** Returns what starts the drag that a press may become, or null to leave drags to the operators beneath. */
    @Nullable
    Supplier<Drag> dragFrom(Input down, double x, double y) {
        return null;
    }

    /** Handles a click or tap, and tells whether it is consumed. */
    boolean click(Input release, double x, double y, int count) {
        return false;
    }

    /** Cancels the drag if there is one and the key is Esc, and tells whether it did. */
    final boolean cancelsDrag(KeyInput input) {
        if (drag == null || input.key() != KeyCode.ESCAPE) {
            return false;
        }
        drag.cancel();
        // The rest of the drag must not fall through to the camera.
        drag = (x, y) -> {};
        return true;
    }

    @Override
    protected boolean onMouseDown(MouseInput input) {
        if (press == null || !press.isHeldIn(input) || press.isOf(input)) {
            abandon();
            begin(input, new Press(input));
        }
        return false;
    }

    @Override
    protected boolean onMouseMove(MouseInput input) {
        if (press != null && !press.isTouch() && !press.isHeldIn(input)) {
            abandon();
        }
        return press != null && !press.isTouch() && follow(press, input.x(), input.y());
    }

    @Override
    protected boolean onMouseUp(MouseInput input) {
        return press != null && press.isOf(input) && release(press, input, input.x(), input.y(), input.clickCount());
    }

    @Override
    protected boolean onTouchDown(TouchInput input) {
        fingers.add(input.finger());
        abandon();
        if (fingers.size() == 1) {
            begin(input, new Press(input));
        }
        return false;
    }

    @Override
    protected boolean onTouchMove(TouchInput input) {
        return press != null && press.isOf(input) && follow(press, input.x(), input.y());
    }

    @Override
    protected boolean onTouchUp(TouchInput input) {
        fingers.remove(input.finger());
        return press != null && press.isOf(input) && release(press, input, input.x(), input.y(), input.tapCount());
    }

    @Override
    protected void onInterrupted() {
        fingers.clear();
        abandon();
    }

    @Override
    protected void onModelDetached(Segment model) {
        abandon();
    }

    /** Forgets the press, cancelling any drag. */
    private void abandon() {
        Drag cancelled = drag;
        press = null;
        drag = null;
        if (cancelled != null) {
            cancelled.cancel();
        }
    }

    private void begin(Input down, Press begun) {
        if (accepts(down)) {
            press = begun;
            starter = dragFrom(down, begun.startX, begun.startY);
        }
    }

    private boolean follow(Press current, double x, double y) {
        if (current.movedTo(x, y) && starter != null) {
            drag = drag == null ? starter.get() : drag;
            drag.moveTo(x, y);
        }
        return starter != null;
    }

    private boolean release(Press current, Input release, double x, double y, int count) {
        follow(current, x, y);
        Drag finished = drag;
        press = null;
        drag = null;
        if (finished != null) {
            finished.finish(release);
            return true;
        }
        return !current.movedTo(x, y) && click(release, x, y, count);
    }
}
