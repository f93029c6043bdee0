package dev.burin.geometry.internal.collect;

/** Union-find over the integers below a size. A set is named by its least member. Not thread-safe. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        for (int i = 0; i < size; i++) {
            parent[i] = i;
        }
    }

    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int one, int other) {
        int a = find(one);
        int b = find(other);
        parent[Math.max(a, b)] = Math.min(a, b);
    }

    /** Ends the joining: returns each member's set, numbered from 0 in the order of their least members. */
    public int[] toLabels() {
        int sets = 0;
        for (int i = 0; i < parent.length; i++) {
            // A parent is never greater than its child, so it already holds its label.
            parent[i] = parent[i] == i ? sets++ : parent[parent[i]];
        }
        return parent;
    }

    /** Counts the sets in the result of {@link #toLabels}. */
    public static int count(int[] labels) {
        int last = -1;
        for (int label : labels) {
            last = Math.max(last, label);
        }
        return last + 1;
    }
}
