package dev.burin.geometry.internal;

/** Polylines that share one array of vertices. Immutable. */
public final class PackedLines implements Packed {
    private final Vertices vertices;
    private final int[] starts;

    public PackedLines(Vertices vertices, int[] starts) {
        this.vertices = vertices;
        this.starts = starts;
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
}
