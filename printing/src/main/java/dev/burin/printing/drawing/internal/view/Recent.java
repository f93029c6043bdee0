package dev.burin.printing.drawing.internal.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the results that were last asked for. Thread-safe; two threads may both make one, and the first is kept. */
public final class Recent<K, V> {
    private final int capacity;
    private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Supplier<V> maker) {
        synchronized (kept) {
            V known = kept.get(key);
            if (known != null) {
                return known;
            }
        }
        V made = maker.get();
        synchronized (kept) {
            V first = kept.computeIfAbsent(key, unknown -> made);
            if (kept.size() > capacity) {
                kept.remove(kept.keySet().iterator().next());
            }
            return first;
        }
    }
}
