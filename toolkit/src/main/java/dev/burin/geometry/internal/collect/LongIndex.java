package dev.burin.geometry.internal.collect;

import java.util.Arrays;

/** Numbers distinct longs from 0, in the order they first come. Not thread-safe. */
public final class LongIndex {
    private long[] keys = new long[1 << 10];
    private final HashIndex index = new HashIndex(keys.length);

    public int size() {
        return index.size();
    }

    public int numberOf(long key) {
        for (int known = index.first(HashIndex.hash(key, 0, 0)); known != HashIndex.NONE; known = index.next()) {
            if (keys[known] == key) {
                return known;
            }
        }
        if (size() == keys.length) {
            keys = Arrays.copyOf(keys, IntList.grown(size(), 1));
        }
        keys[size()] = key;
        return index.add();
    }
}
