package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.geometry.internal.check.Require;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checked input for a packed mesh, before welding. A plain carrier, filled by one thread. */
public final class MeshSource {
    private static final int UNUSED = -1;

    final Vertices vertices;
    final int[] corners;
    double creaseDegrees;
    int @Nullable [] normals;
    int @Nullable [] colors;
    float @Nullable [] uvs;

    @Nullable
    List<Chain> edges;

    short @Nullable [] sides;

    /** A supplied edge: vertices joined by triangle sides, which may be drawn and may break the shading. */
    public static final class Chain {
        final int[] vertices;
        final boolean drawn;
        final boolean sharp;

        public Chain(int[] vertices, boolean drawn, boolean sharp) {
            this.vertices = vertices;
            this.drawn = drawn;
            this.sharp = sharp;
        }
    }

    /** Takes over the array of three vertex numbers for each triangle. */
    public MeshSource(Vertices vertices, int[] corners, double creaseDegrees) {
        this.vertices = vertices;
        this.corners = corners;
        this.creaseDegrees = creaseDegrees;
    }

    /** Sets a packed normal, a colour and two texture coordinates for each corner. */
    public MeshSource withCornerData(
            int @Nullable [] newNormals, int @Nullable [] newColors, float @Nullable [] newUvs) {
        normals = newNormals;
        colors = newColors;
        uvs = newUvs;
        return this;
    }

    /** Sets the edges to use in place of creases. Welding renumbers their vertices in place. */
    public MeshSource withEdges(@Nullable List<Chain> newEdges) {
        edges = newEdges;
        return this;
    }

    /** Sets each triangle's bits for its sides, as in {@link PackedMesh#flags}, in place of creases and edges. */
    public MeshSource withSides(short[] newSides) {
        sides = newSides;
        return this;
    }

    /** Merges equal points and drops unused ones, renumbering the corners and edges. */
    Vertices weld(TaskContext context) {
        float[] xyz = vertices.xyz();
        var renumbered = new int[vertices.count()];
        Arrays.fill(renumbered, UNUSED);
        RangeLoop.inOrder(context, corners.length, (from, to) -> {
            for (int corner = from; corner < to; corner++) {
                renumbered[corners[corner]] = 0;
            }
        });
        // A Welder would copy every point, and most meshes come welded already. A slot holds a vertex plus one.
        var slots = new int[Integer.highestOneBit(Math.min(1 << 28, Math.max(2, renumbered.length))) * 4];
        int count = 0;
        for (int vertex = 0; vertex < renumbered.length; vertex++) {
            if ((vertex & 0xFFFF) == 0) {
                context.checkCancelled();
            }
            if (renumbered[vertex] != UNUSED) {
                int slot = slotOf(vertex, xyz, slots);
                slots[slot] = slots[slot] == 0 ? vertex + 1 : slots[slot];
                renumbered[vertex] = slots[slot] == vertex + 1 ? count++ : renumbered[slots[slot] - 1];
            }
        }
        return count == renumbered.length ? vertices : renumber(renumbered, count, slots, context);
    }

    private Vertices renumber(int[] renumbered, int count, int[] slots, TaskContext context) {
        float[] xyz = vertices.xyz();
        RangeLoop.inParallel(context, corners.length, (from, to) -> {
            for (int corner = from; corner < to; corner++) {
                corners[corner] = renumbered[corners[corner]];
            }
        });
        for (Chain chain : edges == null ? List.<Chain>of() : edges) {
            for (int i = 0; i < chain.vertices.length; i++) {
                int twin = slots[slotOf(chain.vertices[i], xyz, slots)] - 1;
                Require.that(twin >= 0, "an edge uses vertex " + chain.vertices[i] + ", which is on no triangle");
                chain.vertices[i] = renumbered[twin];
            }
        }
        var welded = new float[3 * count];
        RangeLoop.inOrder(context, renumbered.length, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                for (int axis = 0; axis < 3 && renumbered[vertex] != UNUSED; axis++) {
                    welded[3 * renumbered[vertex] + axis] = xyz[3 * vertex + axis] + 0f;
                }
            }
        });
        return new Vertices(vertices.origin(), welded);
    }

    /** Returns the slot of the first vertex at the same point, or else the empty one where that belongs. */
    private static int slotOf(int vertex, float[] xyz, int[] slots) {
        float x = xyz[3 * vertex];
        float y = xyz[3 * vertex + 1];
        float z = xyz[3 * vertex + 2];
        int slot = Welder.hash(x, y, z) & (slots.length - 1);
        while (slots[slot] != 0) {
            int at = 3 * (slots[slot] - 1);
            if (xyz[at] == x && xyz[at + 1] == y && xyz[at + 2] == z) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
