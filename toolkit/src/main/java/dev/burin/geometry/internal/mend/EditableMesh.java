package dev.burin.geometry.internal.mend;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A mesh while it is being mended, and the record of what has been done to it. Not thread-safe. */
final class EditableMesh {
    final double[] positions;
    final TaskContext context;
    /** The triangles whose corners are no longer those of their own in the file. */
    final BitSet reshaped = new BitSet();
    /** The triangles that are wound the other way from their source. */
    final BitSet turned = new BitSet();

    /** The triangles that were dropped as duplicates or added as facets, and the area vector of each. */
    final IntList lostOrGained = new IntList();

    final DoubleList areaVectors = new DoubleList();

    /** The furthest that a corner has moved, or that a side has bent to meet a vertex. */
    double widestGap;

    private final BitSet suspects;
    private final IntList corners;
    private final int ownCount;
    private final IntList sourcesOfAdded = new IntList();
    // For each of the file's triangles, one more than a dropped copy that faced the other way.
    private int[] backs = new int[0];
    private IntList region = new IntList();
    private boolean regionStale = true;
    private boolean changed;
    private @Nullable Edges edges;

    EditableMesh(double[] positions, int[] corners, BitSet suspects, TaskContext context) {
        this.positions = positions;
        this.context = context;
        this.suspects = (BitSet) suspects.clone();
        this.corners = new IntList(corners.length + 48);
        this.corners.addAll(corners);
        ownCount = corners.length / 3;
    }

    int triangleCount() {
        return corners.size() / 3;
    }

    int vertexCount() {
        return positions.length / 3;
    }

    int[] corners() {
        return corners.toArray();
    }

    boolean isChanged() {
        return changed;
    }

    /** Returns the vertex at a corner, where its side starts. */
    int start(int side) {
        return corners.get(side);
    }

    int end(int side) {
        return corners.get(HalfEdges.next(side));
    }

    int apex(int side) {
        return corners.get(HalfEdges.previous(side));
    }

    boolean counts(int triangle) {
        int a = corners.get(3 * triangle);
        int b = corners.get(3 * triangle + 1);
        int c = corners.get(3 * triangle + 2);
        return a != b && b != c && c != a;
    }

    Vector3d point(int vertex) {
        return new Vector3d(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    Vector3d between(int from, int to) {
        return point(to).sub(positions[3 * from], positions[3 * from + 1], positions[3 * from + 2]);
    }

    double length(int side) {
        return between(start(side), end(side)).length();
    }

    /** Returns the normal of the triangle on three vertices, as long as twice its area. */
    Vector3d areaVector(int a, int b, int c) {
        return between(a, b).cross(between(a, c));
    }

    Vector3d areaVector(int triangle) {
        return areaVector(start(3 * triangle), end(3 * triangle), apex(3 * triangle));
    }

    boolean isSuspect(int vertex) {
        return suspects.get(vertex);
    }

    /** Makes a vertex a suspect, and tells whether that is news. */
    boolean suspect(int vertex) {
        boolean news = !suspects.get(vertex);
        if (news) {
            suspects.set(vertex);
            regionStale = true;
            edges = null;
        }
        return news;
    }

    void suspectAll() {
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            suspect(vertex);
        }
    }

    /** Returns the triangles that count and have a suspect for a corner, in rising order. */
    int[] region() {
        return Arrays.stream(regionWithDropped()).filter(this::counts).toArray();
    }

    int[] regionWithDropped() {
        if (regionStale) {
            region = new IntList();
            RangeLoop.inOrder(context, triangleCount(), (from, to) -> {
                for (int triangle = from; triangle < to; triangle++) {
                    int side = 3 * triangle;
                    if (isSuspect(start(side)) || isSuspect(start(side + 1)) || isSuspect(start(side + 2))) {
                        region.add(triangle);
                    }
                }
            });
            regionStale = false;
        }
        return region.toArray();
    }

    /** Returns the edges between suspects, as they are now. */
    Edges edges() {
        if (edges == null) {
            edges = new Edges(this);
        }
        return edges;
    }

    /** Returns the file's triangle that a triangle is, was cut from, or was added beside. */
    int source(int triangle) {
        return triangle < ownCount ? triangle : sourcesOfAdded.get(triangle - ownCount);
    }

    /** Returns the dropped copy of a triangle's source that faced the other way, or -1. */
    int back(int triangle) {
        return backs.length == 0 ? -1 : backs[source(triangle)] - 1;
    }

    boolean hasBacks() {
        return backs.length > 0;
    }

    void setBack(int triangle, int back) {
        backs = backs.length == 0 ? new int[ownCount] : backs;
        backs[source(triangle)] = source(back) + 1;
    }

    void set(int triangle, int a, int b, int c) {
        corners.set(3 * triangle, a);
        corners.set(3 * triangle + 1, b);
        corners.set(3 * triangle + 2, c);
        changed = true;
        edges = null;
    }

    /** Notes that a triangle's area is about to be lost, or has been gained. */
    void noteArea(int triangle) {
        Vector3d vector = areaVector(triangle);
        lostOrGained.add(triangle);
        areaVectors.add(vector.x, vector.y, vector.z);
    }

    void drop(int triangle) {
        int vertex = start(3 * triangle);
        set(triangle, vertex, vertex, vertex);
    }

    void turn(int triangle) {
        set(triangle, start(3 * triangle), apex(3 * triangle), end(3 * triangle));
        turned.flip(triangle);
    }

    /** Adds a triangle on a suspect, which takes its colours and the like from another. Returns its number. */
    int add(int a, int b, int c, int beside) {
        int triangle = triangleCount();
        corners.extend(3);
        set(triangle, a, b, c);
        sourcesOfAdded.add(source(beside));
        reshaped.set(triangle);
        turned.set(triangle, turned.get(beside));
        region.add(triangle);
        return triangle;
    }
}
