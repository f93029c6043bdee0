package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.task.internal.RangeLoop;
import java.util.stream.IntStream;

/** The sets of triangles that sound vertices hold together. Each is wound alike throughout, and turns as one. */
final class Patches {
    private final EditableMesh mesh;
    private final int[] patchOf;
    private final int count;

    Patches(EditableMesh mesh) {
        this.mesh = mesh;
        var sets = new DisjointSets(mesh.triangleCount());
        var lastAt = new int[mesh.vertexCount()];
        RangeLoop.inOrder(mesh.context, mesh.triangleCount(), (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                if (mesh.counts(triangle)) {
                    link(triangle, sets, lastAt);
                }
            }
        });
        patchOf = sets.toLabels();
        count = DisjointSets.count(patchOf);
    }

    // The latest triangle at a vertex is nearer in memory than the first. It is stored plus one.
    private void link(int triangle, DisjointSets sets, int[] lastAt) {
        int joined = 0;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            int vertex = mesh.start(corner);
            int last = lastAt[vertex];
            if (last > 0 && last != joined) {
                sets.join(triangle, last - 1);
                joined = last;
            }
            if (last > 0 || !mesh.isSuspect(vertex)) {
                lastAt[vertex] = triangle + 1;
            }
        }
    }

    int count() {
        return count;
    }

    int of(int triangle) {
        return patchOf[triangle];
    }

    /** Winds neighbours alike, the way that most of their area is. A one-sided surface is left with a seam. */
    void windAlike() {
        Edges edges = mesh.edges();
        if (IntStream.range(0, edges.count()).noneMatch(edges::clashes)) {
            return;
        }
        // Member 2 * p is patch p as it is, and the next is that patch turned over. A set can all hold at once.
        var ways = new DisjointSets(2 * count);
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.size(edge) == 2) {
                int one = 2 * of(edges.side(edge, 0) / 3);
                int other = 2 * of(edges.side(edge, 1) / 3) + (edges.clashes(edge) ? 1 : 0);
                if (ways.find(one) != ways.find(other ^ 1)) {
                    ways.join(one, other);
                    ways.join(one ^ 1, other ^ 1);
                }
            }
        }
        var areas = new double[2 * count];
        RangeLoop.inOrder(mesh.context, patchOf.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                areas[ways.find(2 * of(triangle))] += mesh.areaVector(triangle).length();
            }
        });
        for (int triangle = 0; triangle < patchOf.length; triangle++) {
            int way = ways.find(2 * of(triangle));
            if (areas[way] < areas[way ^ 1] || (areas[way] == areas[way ^ 1] && way % 2 == 1)) {
                mesh.turn(triangle);
            }
        }
    }
}
