package dev.burin.engine.display;

import java.util.List;

/** A place in the display tree: one item, or all that an instance of a segment draws. */
interface DisplayNode {
    /** Adds the items in drawing order. */
    void collect(List<DisplayItem> items);

    /** Returns the node with each mesh in its recognised form, where that is ready; this same node if none changes. */
    default DisplayNode recognized() {
        return this;
    }
}
