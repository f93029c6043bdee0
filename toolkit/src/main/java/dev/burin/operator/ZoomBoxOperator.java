package dev.burin.operator;

import dev.burin.operator.internal.gesture.CameraMoves;
import dev.burin.operator.internal.gesture.Drag;
import dev.burin.operator.internal.widget.RubberBand;
import dev.burin.scene.Camera;
import dev.burin.scene.Space;
import dev.burin.scene.Viewport;
import dev.burin.select.SelectionItem;
import dev.burin.select.SelectionOptions;
import dev.burin.view.Input;
import dev.burin.view.KeyInput;
import dev.burin.view.View;
import java.awt.geom.Rectangle2D;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws a rubber band during a drag, and then glides in until what was inside it fills the view. Esc cancels. */
public final class ZoomBoxOperator extends CameraOperator {
    /** Makes the operator, for the left button or one finger. */
    public ZoomBoxOperator() {
        super("zoom box", null);
    }

    @Override
    Supplier<Drag> dragFrom(Input down, double x, double y) {
        return () -> new RubberBand(view(), x, y, false, (band, release) -> zoomTo(band.rectangle()));
    }

    @Override
    protected boolean onKeyDown(KeyInput input) {
        return cancelsDrag(input);
    }

    private void zoomTo(Rectangle2D box) {
        View view = view();
        Viewport viewport = view.viewport();
        // In perspective only one depth can fit, and it is the nearest thing that must not be cut off.
        double depth = view.selector()
                .inRectangle(box, SelectionOptions.DEFAULT.withLimit(1))
                .first()
                .map(SelectionItem::depth)
                .orElse(view.camera().distance());
        Vector3dc middle =
                viewport.convert(new Vector3d(box.getCenterX(), box.getCenterY(), depth), Space.PIXEL, Space.WORLD);
        Camera centred = CameraMoves.panned(
                viewport, middle, viewport.width() / 2 - box.getCenterX(), viewport.height() / 2 - box.getCenterY());
        double factor = Math.min(viewport.width() / box.getWidth(), viewport.height() / box.getHeight());
        view.animateTo(CameraMoves.zoomed(view, centred, middle, factor));
    }
}
