package dev.burin.operator;

import dev.burin.view.MouseButton;
import dev.burin.view.Operator;
import dev.burin.view.OperatorStack;
import dev.burin.view.Trigger;
import dev.burin.view.View;
import java.util.List;

/** The camera operators that a canvas starts with. */
public final class CameraOperators {
    private CameraOperators() {}

    /** Pushes, at low priority, orbit for the left button, pan for the middle and right, and zoom for the wheel. */
    public static void pushDefaults(View view) {
        var pan = new PanOperator();
        pan.setTrigger(Trigger.of(MouseButton.MIDDLE, MouseButton.RIGHT));
        for (Operator operator : List.of(new WheelZoomOperator(), pan, new OrbitOperator())) {
            view.operators().push(operator, OperatorStack.Priority.LOW);
        }
    }
}
