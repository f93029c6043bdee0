package dev.burin.geometry.internal.packed;

import java.util.Arrays;
import java.util.BitSet;

/** Polylines that share one array of vertices. Immutable. */
public final class PackedLines extends Packed {
    private final Vertices vertices;
    private final int[] starts;
    private final BitSet stripEnds = new BitSet();

    public PackedLines(Vertices vertices, int[] starts) {
        this.vertices = vertices;
        this.starts = starts;
        Arrays.stream(starts).skip(1).forEach(next -> stripEnds.set(next - 1));
    }

    @Override
    public Vertices vertices() {
        return vertices;
    }

    /** Returns each strip's first vertex, and last of all the number of vertices. */
    public int[] starts() {
        return starts;
    }

    public int stripCount() {
        return starts.length - 1;
    }

    /** Tells whether a piece runs from a vertex to the next, as it does except at a strip's end. */
    public boolean continuesAt(int vertex) {
        return !stripEnds.get(vertex);
    }

    @Override
    void addToBox(int vertex, float[] boxes, int box) {
        vertices.addToBox(vertex, boxes, box);
        vertices.addToBox(continuesAt(vertex) ? vertex + 1 : vertex, boxes, box);
    }
}
