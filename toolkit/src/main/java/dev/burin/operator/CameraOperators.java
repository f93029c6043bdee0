package dev.burin.operator;

import dev.burin.view.ModifierKey;
import dev.burin.view.MouseButton;
import dev.burin.view.Operator;
import dev.burin.view.OperatorStack;
import dev.burin.view.Trigger;
import dev.burin.view.View;
import dev.burin.view.internal.ViewNodes;
import java.util.List;

/** The camera operators that a canvas starts with. */
public final class CameraOperators {
    private CameraOperators() {}

    /**
     * Pushes, at low priority, orbit for the left button, zoom for the wheel, and pan for the middle and right buttons
     * or, since a trackpad has neither to drag with, for the left with Shift. A canvas then adds no more.
     */
    public static void pushDefaults(View view) {
        var pan = new PanOperator();
        pan.setTrigger(Trigger.of(MouseButton.MIDDLE, MouseButton.RIGHT));
        var shiftPan = new PanOperator();
        shiftPan.setTrigger(Trigger.DEFAULT.withModifiers(ModifierKey.SHIFT));
        for (Operator operator : List.of(shiftPan, new WheelZoomOperator(), pan, new OrbitOperator())) {
            view.operators().push(operator, OperatorStack.Priority.LOW);
        }
        ViewNodes.markEquipped(view);
    }
}
