package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The edges at which a side lacks a neighbour, and the vertices on them. It holds until the mesh changes. */
final class Rim {
    private static final int SAMPLED_SIDES = 1024;

    /** One side along each edge. */
    final int[] sides;
    /** Those of the sides that have their edge to themselves. */
    final int[] loneSides;

    final int[] vertices;

    private final EditableMesh mesh;
    // For each vertex of the mesh, a list of the ends of sides there. End 2 * i + 1 is the start of sides[i], the next
    // is its end, and 0 closes a list.
    private final int[] firstEnds;
    private final int[] nextEnds;

    Rim(EditableMesh mesh, Edges edges) {
        this.mesh = mesh;
        var odd = new IntList();
        var lone = new IntList();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.size(edge) % 2 == 1) {
                odd.add(edges.side(edge, 0));
            }
            if (edges.size(edge) == 1) {
                lone.add(edges.side(edge, 0));
            }
        }
        sides = odd.toArray();
        loneSides = lone.toArray();
        firstEnds = new int[mesh.vertexCount()];
        nextEnds = new int[2 * sides.length + 1];
        var found = new IntList();
        for (int end = 1; end < nextEnds.length; end++) {
            int vertex = end % 2 == 1 ? mesh.start(sides[end / 2]) : mesh.end(sides[end / 2 - 1]);
            if (firstEnds[vertex] == 0) {
                found.add(vertex);
            }
            nextEnds[end] = firstEnds[vertex];
            firstEnds[vertex] = end;
        }
        vertices = found.toArray();
    }

    /** Tells whether any of the sides that start or end at a vertex passes a test, which they take in turn. */
    boolean anySideAt(int vertex, IntPredicate test) {
        for (int end = firstEnds[vertex]; end != 0; end = nextEnds[end]) {
            if (test.test(sides[(end - 1) / 2])) {
                return true;
            }
        }
        return false;
    }

    boolean has(int vertex) {
        return firstEnds[vertex] != 0;
    }

    double longestSideAt(int vertex) {
        double longest = 0;
        for (int end = firstEnds[vertex]; end != 0; end = nextEnds[end]) {
            longest = Math.max(longest, mesh.length(sides[(end - 1) / 2]));
        }
        return longest;
    }

    boolean joins(int a, int b) {
        return anySideAt(a, side -> mesh.start(side) == b || mesh.end(side) == b);
    }

    /** Returns the median length of a side, or 0 if there is none. */
    double usualLength() {
        var lengths = new double[Math.min(sides.length, SAMPLED_SIDES)];
        Arrays.setAll(lengths, i -> mesh.length(sides[(int) ((long) i * sides.length / lengths.length)]));
        Arrays.sort(lengths);
        return lengths.length == 0 ? 0 : lengths[lengths.length / 2];
    }

    /** Counts the rims that are apart from each other. */
    int openings() {
        var sets = new DisjointSets(sides.length);
        for (int end = 1; end < nextEnds.length; end++) {
            if (nextEnds[end] != 0) {
                sets.join((end - 1) / 2, (nextEnds[end] - 1) / 2);
            }
        }
        return DisjointSets.count(sets.toLabels());
    }
}
