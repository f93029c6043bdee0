package dev.burin.printing.hiddenline.internal.chain;

import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;

/** Lists of numbers under hashed keys, the latest first. Keys may share a list. Not thread-safe. */
final class Buckets {
    static final int END = -1;

    private final int[] heads;
    // A value and the next link for each link.
    private final IntList links;

    Buckets(int expected) {
        heads = new int[Integer.highestOneBit(Math.max(16, expected)) * 2];
        Arrays.fill(heads, END);
        links = new IntList(2 * expected);
    }

    int bucket(long x, long y, int salt) {
        long mixed = (x * 0x9E3779B97F4A7C15L) ^ (y * 0xC2B2AE3D27D4EB4FL) ^ (salt * 0xD6E8FEB86659FD93L);
        return (int) (mixed >>> 33) & (heads.length - 1);
    }

    void add(int bucket, int value) {
        links.add(value);
        links.add(heads[bucket]);
        heads[bucket] = links.size() - 2;
    }

    int first(int bucket) {
        return heads[bucket];
    }

    void dropFirst(int bucket) {
        heads[bucket] = next(heads[bucket]);
    }

    int next(int link) {
        return links.get(link + 1);
    }

    int value(int link) {
        return links.get(link);
    }
}
