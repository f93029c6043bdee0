package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;

/** A few neighbouring facets, and those of their vertices that a surface through them must pass. Not thread-safe. */
final class Seed {
    // A facet with more is no sample of a curved surface, or needs no more to be told apart.
    private static final int MAX_FACET_VERTICES = 8;

    final IntList facets = new IntList();
    final IntList vertices = new IntList();

    private final Facets all;

    Seed(Facets all) {
        this.all = all;
    }

    void clear() {
        facets.clear();
        vertices.clear();
    }

    /** Adds a facet with its firm vertices, or with all of them, unless it is there already. */
    void add(int facet, boolean firmOnly) {
        if (indexOf(facets, facet) < 0) {
            facets.add(facet);
            int end = Math.min(all.endBorder(facet), all.firstBorder(facet) + MAX_FACET_VERTICES);
            for (int border = all.firstBorder(facet); border < end; border++) {
                if (indexOf(vertices, all.vertex(border)) < 0 && (!firmOnly || all.isFirm(all.side(border)))) {
                    vertices.add(all.vertex(border));
                }
            }
        }
    }

    /** Searches from the end, where a neighbour's vertices are. */
    static int indexOf(IntList list, int value) {
        int at = list.size() - 1;
        while (at >= 0 && list.get(at) != value) {
            at--;
        }
        return at;
    }

    /** Keeps only the first facets and vertices. */
    void truncate(int facetCount, int vertexCount) {
        while (facets.size() > facetCount) {
            facets.removeLast();
        }
        while (vertices.size() > vertexCount) {
            vertices.removeLast();
        }
    }
}
