package dev.burin.swing;

import dev.burin.scene.Include;
import dev.burin.scene.Key;
import dev.burin.scene.Segment;
import dev.burin.select.SelectionItem;
import java.util.List;
import java.util.Optional;

/** Says what a canvas's tooltip shows for the thing under the pointer. It is called on the event thread. */
@FunctionalInterface
public interface ToolTipProvider {
    /** Gives the nearest name from the thing upwards. A body of an included part gets both names: "Lid: Body2". */
    ToolTipProvider PART_NAME = item -> nameOf(item.path().keys());

    /** Returns the text, if there is any. It is shown as it is, even if it starts with {@code <html>}. */
    Optional<String> textFor(SelectionItem item);

    private static Optional<String> nameOf(List<Key> keys) {
        for (int i = 0; i < keys.size(); i++) {
            String name = nameOf(keys.get(i));
            if (!name.isBlank()) {
                String part = i + 2 < keys.size() && keys.get(i + 2) instanceof Include ? nameOf(keys.get(i + 1)) : "";
                return Optional.of(part.isBlank() || part.equals(name) ? name : part + ": " + name);
            }
        }
        return Optional.empty();
    }

    private static String nameOf(Key key) {
        return key instanceof Segment segment ? segment.name() : "";
    }
}
