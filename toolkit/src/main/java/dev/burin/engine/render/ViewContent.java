package dev.burin.engine.render;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.display.DisplayList;
import dev.burin.scene.Attribute;
import java.util.function.Predicate;

/** The display lists of one view. The screen overlay is in the view's logical pixels, with Z into the screen. */
public record ViewContent(DisplayList model, DisplayList annotations, DisplayList overlay, DisplayList screenOverlay) {
    public static ViewContent of(DisplayList model) {
        return new ViewContent(model, DisplayList.EMPTY, DisplayList.EMPTY, DisplayList.EMPTY);
    }

    public ViewContent withModel(DisplayList newModel) {
        return new ViewContent(newModel, annotations, overlay, screenOverlay);
    }

    /** Returns what goes on paper: no overlay, and nothing that is marked not to print. */
    public ViewContent printable() {
        Predicate<DisplayItem> prints = item -> item.appearance().get(Attribute.PRINTABLE);
        return new ViewContent(
                model.filtered(prints), annotations.filtered(prints), DisplayList.EMPTY, DisplayList.EMPTY);
    }
}
