package dev.burin.engine.gl;

import dev.burin.engine.display.DisplayItem;
import java.util.ArrayList;
import java.util.List;

/** A stretch of one item's triangles, line pieces or points. */
record Piece(DisplayItem item, int start, int end) {
    /** The most elements in one set of buffers, which bounds the time to fill or draw them. */
    static final int MAX_ELEMENTS = 32_768;

    /** Cuts an item into pieces of bounded size. */
    static List<Piece> of(DisplayItem item) {
        int count = item.packed().elementCount();
        List<Piece> pieces = new ArrayList<>(1);
        for (int start = 0; start < count; start += MAX_ELEMENTS) {
            pieces.add(new Piece(item, start, Math.min(count, start + MAX_ELEMENTS)));
        }
        return pieces;
    }

    int size() {
        return end - start;
    }
}
