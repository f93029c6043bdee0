package dev.burin.operator.internal.gesture;

import dev.burin.view.MouseButton;
import dev.burin.view.MouseInput;
import dev.burin.view.TouchInput;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One button or finger that is down, and whether it has moved far enough to be a drag rather than a click. */
public final class Press {
    private static final double MOUSE_SLOP = 3;
    // A finger rolls as it lands and lifts.
    private static final double FINGER_SLOP = 8;

    public final double startX;
    public final double startY;

    private final @Nullable MouseButton button;
    private final long finger;
    private boolean dragged;

    public Press(MouseInput down) {
        startX = down.x();
        startY = down.y();
        button = down.button().orElseThrow();
        finger = 0;
    }

    public Press(TouchInput down) {
        startX = down.x();
        startY = down.y();
        button = null;
        finger = down.finger();
    }

    public boolean isTouch() {
        return button == null;
    }

    public boolean isHeldIn(MouseInput move) {
        return button != null && move.heldButtons().contains(button);
    }

    public boolean isOf(MouseInput input) {
        return button != null && input.button().equals(Optional.of(button));
    }

    public boolean isOf(TouchInput input) {
        return button == null && input.finger() == finger;
    }

    /** Notes where the pointer is, and tells whether this is a drag by now. */
    public boolean movedTo(double x, double y) {
        dragged |= Math.hypot(x - startX, y - startY) > (isTouch() ? FINGER_SLOP : MOUSE_SLOP);
        return dragged;
    }
}
