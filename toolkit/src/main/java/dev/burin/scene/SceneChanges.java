package dev.burin.scene;

import java.util.Collections;
import java.util.Map;
import java.util.Set;

/** The keys that one batch of edits touched. A moved key is both removed and added. Immutable. */
public final class SceneChanges {
    enum Kind {
        ADDED,
        REMOVED,
        MODIFIED
    }

    private final Map<Kind, Set<Key>> keys;

    SceneChanges(Map<Kind, Set<Key>> keys) {
        this.keys = keys;
    }

    /** Returns the keys that gained an owner. What they brought with them is not listed. */
    public Set<Key> added() {
        return of(Kind.ADDED);
    }

    /** Returns the keys that were deleted or taken from their owners. What went with them is not listed. */
    public Set<Key> removed() {
        return of(Kind.REMOVED);
    }

    /** Returns the keys whose name, shape, data or settings changed, or whose styles were edited. */
    public Set<Key> modified() {
        return of(Kind.MODIFIED);
    }

    private Set<Key> of(Kind kind) {
        return Collections.unmodifiableSet(keys.getOrDefault(kind, Set.of()));
    }

    @Override
    public String toString() {
        return keys.toString();
    }
}
