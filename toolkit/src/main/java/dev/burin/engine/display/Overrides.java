package dev.burin.engine.display;

import dev.burin.scene.KeyPath;
import dev.burin.scene.NetState;
import java.util.List;

/** How a view's highlights reach its display list. */
public interface Overrides {
    Overrides NONE = (path, state) -> state;

    /** Tells whether there are no highlights at all. */
    default boolean isEmpty() {
        return equals(NONE);
    }

    /** Returns the state at the end of a path once any highlight on just that key is applied. */
    NetState apply(KeyPath path, NetState state);

    /** Returns the highlights on subentities of the geometry at the end of a path, from the weakest. */
    default List<SubentityHighlight> subentityHighlights(KeyPath path) {
        return List.of();
    }
}
