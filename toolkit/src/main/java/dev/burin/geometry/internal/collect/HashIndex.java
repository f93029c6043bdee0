package dev.burin.geometry.internal.collect;

/**
 * A hash table that numbers distinct keys from 0, in the order they first come. It holds only their hashes: the caller
 * keeps the keys under their numbers, and compares them. A search is {@link #first}, then {@link #next} until the key
 * matches, and {@link #add} if none does. So nothing is boxed and nothing is called back. Not thread-safe.
 */
public final class HashIndex {
    /** Ends a search. */
    public static final int NONE = -1;

    // Open addressing, at most half full. A slot holds a hash above its key's number plus one, or else 0.
    private long[] slots;
    private int size;
    private int sought;
    private int slot;

    public HashIndex(int expectedKeys) {
        slots = new long[4 * Integer.highestOneBit(Math.min(1 << 27, Math.max(8, expectedKeys - 1)))];
    }

    /** Hashes a key of up to three words. */
    public static int hash(long a, long b, long c) {
        long sum = fold(a) * 0x9E3779B97F4A7C15L + fold(b) * 0xC2B2AE3D27D4EB4FL + fold(c) * 0xD6E8FEB86659FD93L;
        return (int) ((fold(sum) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    /** Starts a search, and returns the number of a key with this hash, or {@link #NONE}. */
    public int first(int hash) {
        sought = hash;
        return search(hash);
    }

    /** Returns the number of another key with the same hash, or {@link #NONE}. */
    public int next() {
        return search(slot + 1);
    }

    /** Numbers the key that a search has just failed to find. */
    public int add() {
        slots[slot] = ((long) sought << 32) | ++size;
        if (size > slots.length / 2) {
            grow();
        }
        return size - 1;
    }

    public int size() {
        return size;
    }

    /** Reads where a search will start, to bring it into the cache. The result means nothing, but must be stored. */
    public int prefetch(int hash) {
        return (int) slots[hash & (slots.length - 1)];
    }

    private int search(int start) {
        long[] table = slots;
        int at = start & (table.length - 1);
        while (table[at] != 0 && (int) (table[at] >>> 32) != sought) {
            at = (at + 1) & (table.length - 1);
        }
        slot = at;
        return (int) table[at] - 1;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int at = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[at] != 0) {
                    at = (at + 1) & (slots.length - 1);
                }
                slots[at] = entry;
            }
        }
    }

    // The bits of round doubles differ only at the top.
    private static long fold(long bits) {
        return bits ^ (bits >>> 32);
    }
}
