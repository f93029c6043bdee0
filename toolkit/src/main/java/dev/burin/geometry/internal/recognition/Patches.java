package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;

/** The regions of a mesh between creases, each with its triangles from the largest to the smallest. Immutable. */
final class Patches {
    // Sorting by a float's exponent is enough, and takes linear time.
    private static final int SIZE_CLASSES = 256;

    /** The triangles, patch by patch. */
    final int[] triangles;

    private final int[] ends;

    Patches(Triangles mesh, TaskContext context) {
        var sets = new DisjointSets(mesh.count());
        var sizeClass = new int[mesh.count()];
        RangeLoop.inOrder(context, mesh.count(), (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                joinNeighbours(mesh, triangle, sets);
                sizeClass[triangle] = ~(Float.floatToRawIntBits(mesh.areas[triangle]) >> 23) & (SIZE_CLASSES - 1);
            }
        });
        int[] patchOf = sets.toLabels();
        ends = new int[DisjointSets.count(patchOf)];
        var numbers = new int[mesh.count()];
        Arrays.setAll(numbers, triangle -> triangle);
        int[] bySize = sort(numbers, sizeClass, new int[SIZE_CLASSES], new int[numbers.length]);
        context.checkCancelled();
        triangles = sort(bySize, patchOf, ends, numbers);
    }

    private static void joinNeighbours(Triangles mesh, int triangle, DisjointSets sets) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (mesh.opposite[side] > side && mesh.isSmooth(side)) {
                sets.join(triangle, mesh.opposite[side] / 3);
            }
        }
    }

    /** Sorts items stably by their keys, and leaves where each key's items end in {@code ends}. */
    private static int[] sort(int[] items, int[] keys, int[] ends, int[] result) {
        for (int key : keys) {
            ends[key]++;
        }
        int start = 0;
        for (int key = 0; key < ends.length; key++) {
            int count = ends[key];
            ends[key] = start;
            start += count;
        }
        for (int item : items) {
            result[ends[keys[item]]++] = item;
        }
        return result;
    }

    int count() {
        return ends.length;
    }

    int start(int patch) {
        return patch == 0 ? 0 : ends[patch - 1];
    }

    int end(int patch) {
        return ends[patch];
    }
}
