package dev.burin.geometry.internal.mend;

import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.BitSet;

/** Finds the vertices at which something may be wrong, in one pass and without pairing any sides. */
final class Suspects {
    private Suspects() {}

    static BitSet of(int[] corners, int vertexCount, TaskContext context) {
        // For each vertex: the hashes of the neighbours that sides lead to, less those that they come from, which
        // cancel if every side has its opposite; and a hash of its first triangle, which shows a surface stored twice.
        var sums = new int[2 * vertexCount];
        var suspects = new BitSet();
        RangeLoop.inOrder(context, corners.length / 3, (from, to) -> {
            for (int first = 3 * from; first < 3 * to; first += 3) {
                int a = corners[first];
                int b = corners[first + 1];
                int c = corners[first + 2];
                if (a != b && b != c && c != a) {
                    int hashA = hash(a);
                    int hashB = hash(b);
                    int hashC = hash(c);
                    int triangle = (hashA + hashB + hashC) | 1;
                    add(a, hashB - hashC, triangle, sums, suspects);
                    add(b, hashC - hashA, triangle, sums, suspects);
                    add(c, hashA - hashB, triangle, sums, suspects);
                }
            }
        });
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            if (sums[2 * vertex] != 0) {
                suspects.set(vertex);
            }
        }
        return suspects;
    }

    private static void add(int vertex, int balance, int triangle, int[] sums, BitSet suspects) {
        sums[2 * vertex] += balance;
        if (sums[2 * vertex + 1] == 0) {
            sums[2 * vertex + 1] = triangle;
        } else if (sums[2 * vertex + 1] == triangle) {
            suspects.set(vertex);
        }
    }

    // Far from linear, or the sums would cancel on a regular grid.
    private static int hash(int vertex) {
        long mixed = (vertex + 1L) * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
    }
}
