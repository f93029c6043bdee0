package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.scene.Camera;
import dev.burin.view.Input;
import dev.burin.view.TouchInput;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * An operator that moves the camera. Whatever it does with one finger, two fingers pan and pinch. Only Burin subclasses
 * this.
 */
public abstract class CameraOperator extends PressOperator {
    /** Starts the drag of one button or finger. */
    interface DragStarter {
        Drag at(View view, double x, double y);
    }

    // Fingers this close give no scale worth trusting.
    private static final double MIN_SPAN = 4;

    private final @Nullable DragStarter move;
    private final Map<Long, Vector2d> touches = new HashMap<>();
    // The world point that two fingers hold: it follows their middle, and the model grows about it as they part.
    private @Nullable Vector3dc held;

    CameraOperator(String name, @Nullable DragStarter move) {
        super(name);
        this.move = move;
    }

    @Override
    @Nullable
    Supplier<Drag> dragFrom(Input down, double x, double y) {
        DragStarter own = move;
        return own == null ? null : () -> own.at(view(), x, y);
    }

    @Override
    protected boolean onTouchDown(TouchInput input) {
        touches.put(input.finger(), new Vector2d(input.x(), input.y()));
        held = null;
        return super.onTouchDown(input);
    }

    @Override
    protected boolean onTouchMove(TouchInput input) {
        return pinch(view(), input) || super.onTouchMove(input);
    }

    @Override
    protected boolean onTouchUp(TouchInput input) {
        touches.remove(input.finger());
        held = null;
        return super.onTouchUp(input);
    }

    @Override
    protected void onInterrupted() {
        touches.clear();
        held = null;
        super.onInterrupted();
    }

    /** Follows a finger, and tells whether it is one of two. */
    private boolean pinch(View view, TouchInput input) {
        Vector2d moved = touches.get(input.finger());
        if (moved == null) {
            return false;
        }
        var before = new Vector2d(moved);
        moved.set(input.x(), input.y());
        if (touches.size() != 2) {
            return false;
        }
        Vector2d other = touches.entrySet().stream()
                .filter(finger -> finger.getKey() != input.finger())
                .findFirst()
                .orElseThrow()
                .getValue();
        if (held == null) {
            held = CameraMoves.pointUnder(view, (before.x + other.x) / 2, (before.y + other.y) / 2);
        }
        Camera camera = CameraMoves.panned(view.viewport(), held, (moved.x - before.x) / 2, (moved.y - before.y) / 2);
        double factor = Math.max(MIN_SPAN, moved.distance(other)) / Math.max(MIN_SPAN, before.distance(other));
        view.setCamera(CameraMoves.zoomed(view, camera, held, factor));
        return true;
    }
}
