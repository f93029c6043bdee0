package dev.burin.geometry.internal.adjacency;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;

/**
 * Triangle adjacency. Corner {@code c} of a mesh belongs to triangle {@code c / 3}, and also names the side that runs
 * from it to the next corner.
 */
public final class HalfEdges {
    /** The opposite of a side that no other triangle shares. */
    public static final int BOUNDARY = -1;
    /** The opposite of the first side along an edge where more than two triangles meet. */
    public static final int JUNCTION = -2;
    /** The opposite of the other sides along such an edge. */
    public static final int JUNCTION_REPEAT = -3;
    /** The opposite of each side of a triangle that uses a vertex twice. */
    public static final int COLLAPSED = -4;

    private HalfEdges() {}

    public static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    public static int previous(int corner) {
        return corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    /** Tells whether a triangle has one vertex three times, as one does that mending has dropped. */
    public static boolean isPoint(int[] corners, int triangle) {
        return corners[3 * triangle] == corners[3 * triangle + 1] && corners[3 * triangle] == corners[3 * triangle + 2];
    }

    /** Returns, for each side, the other triangle's side along the same edge, or one of this class's constants. */
    public static int[] opposites(int[] corners, int vertexCount, TaskContext context) {
        var opposite = new int[corners.length];
        var ends = new int[vertexCount + 1];
        RangeLoop.inOrder(context, corners.length / 3, (from, to) -> countSides(from, to, corners, opposite, ends));
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            ends[vertex + 1] += ends[vertex];
        }
        // Counting-sorted on the lower vertex; each entry is the higher vertex and then the side.
        var sides = new long[ends[vertexCount]];
        RangeLoop.inOrder(context, corners.length / 3, (from, to) -> {
            for (int first = 3 * from; first < 3 * to; first += 3) {
                if (opposite[first] != COLLAPSED) {
                    file(first, corners[first], corners[first + 1], sides, ends);
                    file(first + 1, corners[first + 1], corners[first + 2], sides, ends);
                    file(first + 2, corners[first + 2], corners[first], sides, ends);
                }
            }
        });
        RangeLoop.inParallel(context, vertexCount, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                pairAround(sides, vertex == 0 ? 0 : ends[vertex - 1], ends[vertex], corners, opposite);
            }
        });
        return opposite;
    }

    private static void countSides(int from, int to, int[] corners, int[] opposite, int[] counts) {
        for (int first = 3 * from; first < 3 * to; first += 3) {
            int a = corners[first];
            int b = corners[first + 1];
            int c = corners[first + 2];
            if (a == b || b == c || c == a) {
                Arrays.fill(opposite, first, first + 3, COLLAPSED);
            } else {
                counts[Math.min(a, b) + 1]++;
                counts[Math.min(b, c) + 1]++;
                counts[Math.min(c, a) + 1]++;
            }
        }
    }

    private static void file(int side, int from, int to, long[] sides, int[] ends) {
        sides[ends[Math.min(from, to)]++] = ((long) Math.max(from, to) << 32) | side;
    }

    private static void pairAround(long[] sides, int start, int end, int[] corners, int[] opposite) {
        sort(sides, start, end);
        int first = start;
        while (first < end) {
            int last = first + 1;
            while (last < end && sides[last] >> 32 == sides[first] >> 32) {
                last++;
            }
            if (last - first == 1) {
                opposite[(int) sides[first]] = BOUNDARY;
            } else if (last - first == 2) {
                opposite[(int) sides[first]] = (int) sides[first + 1];
                opposite[(int) sides[first + 1]] = (int) sides[first];
            } else if (!pairCopies(sides, first, last, corners, opposite)) {
                for (int i = first; i < last; i++) {
                    opposite[(int) sides[i]] = i == first ? JUNCTION : JUNCTION_REPEAT;
                }
            }
            first = last;
        }
    }

    // Most vertices have a handful of sides, where the library's sort costs more to enter than to run.
    private static void sort(long[] values, int start, int end) {
        if (end - start > 24) {
            Arrays.sort(values, start, end);
            return;
        }
        for (int i = start + 1; i < end; i++) {
            long value = values[i];
            int at = i;
            while (at > start && values[at - 1] > value) {
                values[at] = values[at - 1];
                at--;
            }
            values[at] = value;
        }
    }

    /** Pairs the sides of a surface that is stored several times over, such as a two-sided sheet. */
    private static boolean pairCopies(long[] sides, int start, int end, int[] corners, int[] opposite) {
        var one = new IntList();
        var other = new IntList();
        for (int i = start; i < end; i++) {
            int side = (int) sides[i];
            int apex = corners[previous(side)];
            IntList group = one.isEmpty() || apex == corners[previous(one.get(0))] ? one : other;
            if (!group.isEmpty() && apex != corners[previous(group.get(0))]) {
                return false;
            }
            group.add(side);
        }
        if (one.size() != other.size()) {
            return false;
        }
        for (int i = 0; i < one.size(); i++) {
            opposite[one.get(i)] = other.get(i);
            opposite[other.get(i)] = one.get(i);
        }
        return true;
    }
}
