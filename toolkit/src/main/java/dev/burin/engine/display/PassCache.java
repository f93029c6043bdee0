package dev.burin.engine.display;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers values for as long as each pass asks for them again. Threads may share a pass. */
final class PassCache<K, V> {
    private Map<K, V> previous = Map.of();
    private Map<K, V> current = new ConcurrentHashMap<>();

    V get(K key, Function<K, V> maker) {
        V value = current.get(key);
        if (value == null) {
            // Not computeIfAbsent, which would hold up other keys during a long cut.
            V old = previous.get(key);
            value = old != null ? old : maker.apply(key);
            current.put(key, value);
        }
        return value;
    }

    /** Forgets what this pass did not ask for. */
    void endPass() {
        previous = current;
        current = new ConcurrentHashMap<>();
    }
}
