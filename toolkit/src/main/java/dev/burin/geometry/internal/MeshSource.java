package dev.burin.geometry.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checked input for a packed mesh, before welding. A plain carrier, filled by one thread. */
public final class MeshSource {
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
    Vertices weld() {
        float[] xyz = vertices.xyz();
        var renumbered = new int[vertices.count()];
        Arrays.fill(renumbered, -1);
        for (int vertex : corners) {
            renumbered[vertex] = 0;
        }
        var welder = new Welder(renumbered.length);
        for (int vertex = 0; vertex < renumbered.length; vertex++) {
            if (renumbered[vertex] == 0) {
                renumbered[vertex] = welder.add(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
            }
        }
        if (welder.count() == renumbered.length) {
            return vertices;
        }
        Arrays.setAll(corners, corner -> renumbered[corners[corner]]);
        for (Chain chain : edges == null ? List.<Chain>of() : edges) {
            for (int i = 0; i < chain.vertices.length; i++) {
                int old = chain.vertices[i];
                chain.vertices[i] = renumbered[old] >= 0 ? renumbered[old] : weldedTwin(welder, xyz, old);
            }
        }
        var welded = new float[3 * welder.count()];
        for (int i = 0; i < welded.length; i++) {
            welded[i] = (float) welder.coordinate(i / 3, i % 3);
        }
        return new Vertices(vertices.origin(), welded);
    }

    private static int weldedTwin(Welder welder, float[] xyz, int vertex) {
        int used = welder.count();
        int twin = welder.add(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
        Require.that(twin < used, "an edge uses vertex " + vertex + ", which is on no triangle");
        return twin;
    }
}
