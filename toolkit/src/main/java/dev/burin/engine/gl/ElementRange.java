package dev.burin.engine.gl;

import dev.burin.engine.display.DisplayItem;
import java.util.ArrayList;
import java.util.List;

/** A stretch of one item's triangles, line ranges or points. */
record ElementRange(DisplayItem item, int start, int end) {
    /** The most elements in one set of buffers, which bounds the time to fill or draw them. */
    static final int MAX_ELEMENTS = 32_768;

    /** Cuts an item into ranges of bounded size. */
    static List<ElementRange> of(DisplayItem item) {
        int count = item.packed().elementCount();
        List<ElementRange> ranges = new ArrayList<>(1);
        for (int start = 0; start < count; start += MAX_ELEMENTS) {
            ranges.add(new ElementRange(item, start, Math.min(count, start + MAX_ELEMENTS)));
        }
        return ranges;
    }

    int size() {
        return end - start;
    }
}
