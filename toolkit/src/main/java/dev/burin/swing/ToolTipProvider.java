package dev.burin.swing;

import dev.burin.scene.Segment;
import dev.burin.select.SelectionItem;
import java.util.Optional;

/** Says what a canvas's tooltip shows for the thing under the pointer. It is called on the event thread. */
@FunctionalInterface
public interface ToolTipProvider {
    /** Gives the name of the nearest segment that has one, from the thing upwards. */
    ToolTipProvider PART_NAME = item -> item.path().keys().stream()
            .map(key -> key instanceof Segment segment ? segment.name() : "")
            .filter(name -> !name.isBlank())
            .findFirst();

    /** Returns the text, if there is any. It is shown as it is, even if it starts with {@code <html>}. */
    Optional<String> textFor(SelectionItem item);
}
