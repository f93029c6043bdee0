package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;

/** A few neighbouring facets, and those of their vertices that a surface through them must pass. Not thread-safe. */
final class Seed {
    // A facet with more is no sample of a curved surface, or needs no more to be told apart.
    private static final int MAX_FACET_VERTICES = 8;

    final IntList facets = new IntList();
    /** The vertices to fit, as last selected. */
    final IntList vertices = new IntList();

    private final Facets all;
    private final Fan fan;
    private final IntList sure = new IntList();
    // Vertices in line with two neighbours: on a ruling of the surface, or else on a chord under it.
    private final IntList inLine = new IntList();
    private int given;
    private int markedFacets;
    private int markedSure;
    private int markedInLine;

    Seed(Facets all) {
        this.all = all;
        fan = new Fan(all);
    }

    /** Starts again from vertices that are known to be on the surface. They stay first. */
    void start(IntList known) {
        facets.clear();
        inLine.clear();
        copy(known, sure);
        given = known.size();
    }

    /** Adds a facet with its firm vertices, or with all of them, unless it is there already. */
    void add(int facet, boolean firmOnly) {
        if (indexOf(facets, facet) < 0) {
            facets.add(facet);
            int end = Math.min(all.endBorder(facet), all.firstBorder(facet) + MAX_FACET_VERTICES);
            for (int border = all.firstBorder(facet); border < end; border++) {
                int vertex = all.vertex(border);
                if (indexOf(sure, vertex) < 0
                        && indexOf(inLine, vertex) < 0
                        && (fan.around(all.side(border)).isFirm() || !firmOnly)) {
                    (fan.isInLine() ? inLine : sure).add(vertex);
                }
            }
        }
    }

    /** Counts the vertices that {@link #select} would give. Where most are in line, they cannot all be on chords. */
    int size() {
        return sure.size() + (inLine.size() > 1.5 * (sure.size() - given) ? inLine.size() : 0);
    }

    void select() {
        copy(sure, vertices);
        for (int i = 0; vertices.size() < size(); i++) {
            vertices.add(inLine.get(i));
        }
    }

    private static void copy(IntList from, IntList to) {
        to.clear();
        for (int i = 0; i < from.size(); i++) {
            to.add(from.get(i));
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

    void mark() {
        markedFacets = facets.size();
        markedSure = sure.size();
        markedInLine = inLine.size();
    }

    /** Takes back what has been added since the mark. */
    void reset() {
        facets.truncate(markedFacets);
        sure.truncate(markedSure);
        inLine.truncate(markedInLine);
        select();
    }
}
