package dev.burin.operator;

import dev.burin.operator.internal.gesture.Drag;
import dev.burin.view.Highlight;
import dev.burin.view.Input;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A selection operator that also takes the drag, and selects what is in the rubber band that it draws. Shift and the
 * menu-shortcut key act as on a click, and Esc cancels the band. Two fingers still reach the camera.
 *
 * <p>In a heavy model on a canvas the area is searched in the background, and the selection changes a moment later.
 *
 * <p>Only Burin subclasses this.
 */
public abstract class AreaOperator extends SelectionOperator {
    private boolean lasso;

    AreaOperator(String name, @Nullable UnaryOperator<Highlight> look) {
        super(name, look);
    }

    public final boolean isLasso() {
        return lasso;
    }

    /** Makes the band follow the pointer freehand or, with false, as at first, a rectangle. */
    public final void setLasso(boolean newLasso) {
        checkThread();
        lasso = newLasso;
    }

    @Override
    final Supplier<Drag> dragFrom(Input down, double x, double y) {
        return areaFrom(x, y, lasso);
    }
}
