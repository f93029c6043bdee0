package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.adjacency.Welder;
import dev.burin.geometry.internal.check.Require;
import dev.burin.geometry.internal.collect.HashIndex;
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
    boolean welding = true;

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

    /** Sets whether equal points are merged and unused ones dropped. */
    public MeshSource withWelding(boolean newWelding) {
        welding = newWelding;
        return this;
    }

    /** Merges equal points and drops unused ones, renumbering the corners and edges. */
    Vertices weld(TaskContext context) {
        if (!welding) {
            return vertices;
        }
        var renumbered = new int[vertices.count()];
        Arrays.fill(renumbered, UNUSED);
        RangeLoop.inOrder(context, corners.length, (from, to) -> {
            for (int corner = from; corner < to; corner++) {
                renumbered[corners[corner]] = 0;
            }
        });
        // A Welder would copy every point, and most meshes come welded already.
        var index = new HashIndex(renumbered.length);
        var firstVertices = new int[renumbered.length];
        for (int vertex = 0; vertex < renumbered.length; vertex++) {
            if ((vertex & 0xFFFF) == 0) {
                context.checkCancelled();
            }
            if (renumbered[vertex] != UNUSED) {
                renumbered[vertex] = find(vertex, index, firstVertices);
                if (renumbered[vertex] == HashIndex.NONE) {
                    renumbered[vertex] = index.add();
                    firstVertices[renumbered[vertex]] = vertex;
                }
            }
        }
        return index.size() == renumbered.length ? vertices : renumber(renumbered, index, firstVertices, context);
    }

    private Vertices renumber(int[] renumbered, HashIndex index, int[] firstVertices, TaskContext context) {
        float[] xyz = vertices.xyz();
        RangeLoop.inParallel(context, corners.length, (from, to) -> {
            for (int corner = from; corner < to; corner++) {
                corners[corner] = renumbered[corners[corner]];
            }
        });
        for (Chain chain : edges == null ? List.<Chain>of() : edges) {
            for (int i = 0; i < chain.vertices.length; i++) {
                int twin = find(chain.vertices[i], index, firstVertices);
                Require.that(twin >= 0, "an edge uses vertex " + chain.vertices[i] + ", which is on no triangle");
                chain.vertices[i] = twin;
            }
        }
        var welded = new float[3 * index.size()];
        RangeLoop.inOrder(context, index.size(), (from, to) -> {
            for (int i = 3 * from; i < 3 * to; i++) {
                welded[i] = xyz[3 * firstVertices[i / 3] + i % 3] + 0f;
            }
        });
        return new Vertices(vertices.origin(), welded);
    }

    /** Returns the new number of the point where a vertex is, or {@link HashIndex#NONE}. */
    private int find(int vertex, HashIndex index, int[] firstVertices) {
        float[] xyz = vertices.xyz();
        float x = xyz[3 * vertex];
        float y = xyz[3 * vertex + 1];
        float z = xyz[3 * vertex + 2];
        for (int known = index.first(Welder.hash(x, y, z)); known != HashIndex.NONE; known = index.next()) {
            int at = 3 * firstVertices[known];
            if (xyz[at] == x && xyz[at + 1] == y && xyz[at + 2] == z) {
                return known;
            }
        }
        return HashIndex.NONE;
    }
}
