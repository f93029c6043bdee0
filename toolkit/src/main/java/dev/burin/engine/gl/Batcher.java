package dev.burin.engine.gl;

import dev.burin.engine.display.DisplayItem;
import dev.burin.engine.render.Layer;
import dev.burin.geometry.internal.packed.Packed;
import dev.burin.task.internal.Derived;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts a set of items into batches, in such a way that an edit leaves most of their buffers as they were. */
final class Batcher {
    // With so few items a call each is cheap, and moving one then uploads nothing.
    private static final int MAX_ITEMS_UNMERGED = 200;
    private static final int MIN_INSTANCES = 16;
    private static final int MIN_TRIANGLES_ALONE = 4096;

    /** The colours are compared by identity. */
    private record Shared(
            RenderState state, Packed packed, @Nullable Object colors, boolean mirrored) {}

    private record Sorted(List<Batch> batches) {}

    private Batcher() {}

    /** Returns a part's batches, sorting them on the first call. Thread-safe. */
    static List<Batch> batches(Layer.Group group) {
        return Derived.of(group.items(), Sorted.class, group.style(), () -> new Sorted(sort(group)))
                .batches();
    }

    private static List<Batch> sort(Layer.Group group) {
        List<DisplayItem> items = group.items().items();
        Map<Packed, Integer> uses = new HashMap<>();
        items.forEach(item -> uses.merge(item.packed(), 1, Integer::sum));
        Map<Shared, List<DisplayItem>> instanced = new LinkedHashMap<>();
        Map<RenderState, List<ElementRange>> merged = new LinkedHashMap<>();
        for (DisplayItem item : items) {
            RenderState state = RenderState.of(item, group.style());
            if (state.drawsNothing()) {
                continue;
            }
            boolean alone = items.size() <= MAX_ITEMS_UNMERGED
                    || uses.getOrDefault(item.packed(), 0) >= MIN_INSTANCES
                    || item.packed().elementCount() >= MIN_TRIANGLES_ALONE;
            if (item.mesh() != null && alone) {
                var shared = new Shared(state, item.packed(), item.colors(), item.isMirrored());
                instanced.computeIfAbsent(shared, unused -> new ArrayList<>()).add(item);
            } else {
                merged.computeIfAbsent(state, unused -> new ArrayList<>()).addAll(ElementRange.of(item));
            }
        }
        List<Batch> batches = new ArrayList<>();
        instanced.forEach((shared, instances) -> {
            for (ElementRange range : ElementRange.of(instances.get(0))) {
                batches.add(new Batch(shared.state(), List.of(range), instances));
            }
        });
        merged.forEach((state, ranges) -> merge(state, ranges, batches));
        return batches;
    }

    // Where a batch ends depends on the range there, not on a running total, so an edit does not shift the later ones.
    private static void merge(RenderState state, List<ElementRange> ranges, List<Batch> batches) {
        int first = 0;
        int elements = 0;
        for (int i = 0; i < ranges.size(); i++) {
            ElementRange range = ranges.get(i);
            elements += range.size();
            int hash = (range.item().path().hashCode() * 0x9E3779B9) >>> 1;
            boolean ends = hash % ElementRange.MAX_ELEMENTS < range.size() || elements >= ElementRange.MAX_ELEMENTS;
            if (ends || i == ranges.size() - 1) {
                batches.add(new Batch(state, ranges.subList(first, i + 1), List.of()));
                first = i + 1;
                elements = 0;
            }
        }
    }
}
