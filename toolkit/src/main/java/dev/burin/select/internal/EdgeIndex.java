package dev.burin.select.internal;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.Surface;
import dev.burin.geometry.internal.Packing;
import dev.burin.task.internal.Derived;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds the edge that runs along a side of a mesh. Immutable. */
public final class EdgeIndex {
    public static final int NONE = Integer.MIN_VALUE;

    private final long[] sides;
    private final int[] ids;
    private final Map<Integer, Mesh.Edge> byId = new HashMap<>();

    private EdgeIndex(List<Mesh.Edge> edges) {
        sides = edges.stream().flatMapToLong(EdgeIndex::sidesOf).sorted().toArray();
        ids = new int[sides.length];
        for (Mesh.Edge edge : edges) {
            byId.put(edge.id(), edge);
            sidesOf(edge).forEach(side -> ids[Arrays.binarySearch(sides, side)] = edge.id());
        }
    }

    public static EdgeIndex of(Surface surface) {
        // A mesh may share its packed form with its recognised self, and a box does with every box.
        Object variant = surface instanceof Mesh ? surface : EdgeIndex.class;
        return Derived.of(Packing.of(surface), EdgeIndex.class, variant, () -> new EdgeIndex(surface.edges()));
    }

    /** Returns the id of the edge between two vertices, or {@link #NONE}. */
    public int idBetween(int one, int other) {
        int at = Arrays.binarySearch(sides, key(one, other));
        return at < 0 ? NONE : ids[at];
    }

    public Mesh.Edge edge(int id) {
        return Objects.requireNonNull(byId.get(id));
    }

    private static LongStream sidesOf(Mesh.Edge edge) {
        int[] chain = edge.vertices();
        return IntStream.range(1, chain.length).mapToLong(i -> key(chain[i - 1], chain[i]));
    }

    private static long key(int one, int other) {
        return ((long) Math.min(one, other) << 32) | Math.max(one, other);
    }
}
