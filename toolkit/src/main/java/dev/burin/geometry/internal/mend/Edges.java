package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The sides that run between suspects, gathered by edge. It holds until the mesh changes. */
final class Edges {
    private final EditableMesh mesh;
    // Sorted by edge. Each entry is the higher vertex and then the side.
    private final long[] sides;
    private final IntList starts = new IntList();
    private @Nullable Rim rim;

    Edges(EditableMesh mesh) {
        this.mesh = mesh;
        var found = new IntList();
        var ends = new int[mesh.vertexCount() + 1];
        for (int triangle : mesh.region()) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (mesh.isSuspect(mesh.start(side)) && mesh.isSuspect(mesh.end(side))) {
                    found.add(side);
                    ends[Math.min(mesh.start(side), mesh.end(side)) + 1]++;
                }
            }
        }
        for (int vertex = 1; vertex < ends.length; vertex++) {
            ends[vertex] += ends[vertex - 1];
        }
        sides = new long[found.size()];
        RangeLoop.inOrder(mesh.context, sides.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int side = found.get(i);
                long higher = Math.max(mesh.start(side), mesh.end(side));
                sides[ends[Math.min(mesh.start(side), mesh.end(side))]++] = (higher << 32) | side;
            }
        });
        RangeLoop.inOrder(mesh.context, mesh.vertexCount(), (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                gather(vertex == 0 ? 0 : ends[vertex - 1], ends[vertex]);
            }
        });
        starts.add(sides.length);
    }

    private void gather(int start, int end) {
        if (end - start > 1) {
            Arrays.sort(sides, start, end);
        }
        for (int i = start; i < end; i++) {
            if (i == start || sides[i] >> 32 != sides[i - 1] >> 32) {
                starts.add(i);
            }
        }
    }

    int count() {
        return starts.size() - 1;
    }

    /** Counts the sides along an edge. */
    int size(int edge) {
        return starts.get(edge + 1) - starts.get(edge);
    }

    int side(int edge, int index) {
        return (int) sides[starts.get(edge) + index];
    }

    /** Tells whether an edge is between two triangles that disagree on which side is outside. */
    boolean clashes(int edge) {
        return size(edge) == 2 && mesh.start(side(edge, 0)) == mesh.start(side(edge, 1));
    }

    Rim rim() {
        if (rim == null) {
            rim = new Rim(mesh, this);
        }
        return rim;
    }
}
