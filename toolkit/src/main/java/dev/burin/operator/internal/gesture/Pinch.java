package dev.burin.operator.internal.gesture;

import dev.burin.scene.Camera;
import dev.burin.view.TouchInput;
import dev.burin.view.View;
import java.util.HashMap;
import java.util.Map;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Two fingers that hold the model: it follows their middle, and grows as they part. */
public final class Pinch {
    // Fingers this close give no scale worth trusting.
    private static final double MIN_SPAN = 4;

    private final Map<Long, Vector2d> fingers = new HashMap<>();
    private @Nullable Vector3dc held;

    public void down(TouchInput input) {
        fingers.put(input.finger(), new Vector2d(input.x(), input.y()));
        held = null;
    }

    public void up(TouchInput input) {
        fingers.remove(input.finger());
        held = null;
    }

    public void clear() {
        fingers.clear();
        held = null;
    }

    /** Follows a finger, and tells whether it is one of two. */
    public boolean move(View view, TouchInput input) {
        Vector2d moved = fingers.get(input.finger());
        if (moved == null) {
            return false;
        }
        var before = new Vector2d(moved);
        moved.set(input.x(), input.y());
        if (fingers.size() != 2) {
            return false;
        }
        Vector2d other = fingers.entrySet().stream()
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
