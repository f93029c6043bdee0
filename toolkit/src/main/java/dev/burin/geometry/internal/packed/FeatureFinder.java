package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.collect.DisjointSets;
import dev.burin.geometry.internal.collect.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3d;

/** Derives faces and edges for a mesh that came without them. */
public final class FeatureFinder {
    // An edge ends where it turns by more than this, so that a sheet's outline has one edge for each of its sides.
    private static final double CORNER_COSINE = Math.cos(Math.toRadians(50));

    private final PackedMesh mesh;
    private final int[] corners;
    // The first two drawn sides at each vertex, and how many there are.
    private final int[] incident;
    private final int[] degree;
    private final BitSet used = new BitSet();
    private final IntList ahead = new IntList();
    private final IntList behind = new IntList();
    private final Vector3d here = new Vector3d();
    private final Vector3d back = new Vector3d();
    private final Vector3d onwards = new Vector3d();

    /** One edge: its vertices in order, and whether it has a triangle on one side only. */
    public static final class Chain {
        public final int[] vertices;
        /** One of the sides along it. */
        public final int side;

        public final boolean boundary;

        Chain(int[] vertices, int side, boolean boundary) {
            this.side = side;
            this.vertices = vertices;
            this.boundary = boundary;
        }
    }

    private FeatureFinder(PackedMesh mesh) {
        this.mesh = mesh;
        corners = mesh.corners();
        degree = new int[mesh.vertices().count()];
        incident = new int[2 * degree.length];
        for (int side = 0; side < corners.length; side++) {
            if (mesh.has(side, PackedMesh.DRAWN)) {
                attach(corners[side], side);
                attach(corners[HalfEdges.next(side)], side);
            }
        }
    }

    /** Labels each triangle with its region between creases, numbered in the order of their first triangles. */
    public static int[] regions(PackedMesh mesh) {
        var regions = new DisjointSets(mesh.triangleCount());
        int[] opposite = mesh.opposite();
        for (int side = 0; side < opposite.length; side++) {
            if (opposite[side] > side && mesh.has(side, PackedMesh.SMOOTH) && !mesh.has(side, PackedMesh.DRAWN)) {
                regions.join(side / 3, opposite[side] / 3);
            }
        }
        return regions.toLabels();
    }

    /** Joins the drawn sides into edges. A closed one repeats its first vertex. */
    public static List<Chain> chains(PackedMesh mesh) {
        var finder = new FeatureFinder(mesh);
        List<Chain> chains = new ArrayList<>();
        for (int side = 0; side < finder.corners.length; side++) {
            if (mesh.has(side, PackedMesh.DRAWN) && !finder.used.get(side)) {
                chains.add(finder.chainThrough(side));
            }
        }
        return chains;
    }

    private void attach(int vertex, int side) {
        if (degree[vertex] < 2) {
            incident[2 * vertex + degree[vertex]] = side;
        }
        degree[vertex]++;
    }

    private Chain chainThrough(int side) {
        used.set(side);
        follow(side, corners[HalfEdges.next(side)], ahead);
        follow(side, corners[side], behind);
        var vertices = new int[behind.size() + ahead.size()];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = i < behind.size() ? behind.get(behind.size() - 1 - i) : ahead.get(i - behind.size());
        }
        return new Chain(vertices, side, mesh.opposite()[side] == HalfEdges.BOUNDARY);
    }

    private void follow(int firstSide, int firstVertex, IntList vertices) {
        vertices.clear();
        vertices.add(firstVertex);
        int side = firstSide;
        int vertex = firstVertex;
        while (degree[vertex] == 2) {
            int onward = incident[2 * vertex] == side ? incident[2 * vertex + 1] : incident[2 * vertex];
            if (used.get(onward)
                    || mesh.has(onward, PackedMesh.SMOOTH) != mesh.has(side, PackedMesh.SMOOTH)
                    || isCorner(otherEnd(side, vertex), vertex, otherEnd(onward, vertex))) {
                break;
            }
            used.set(onward);
            side = onward;
            vertex = otherEnd(side, vertex);
            vertices.add(vertex);
        }
    }

    private boolean isCorner(int before, int vertex, int after) {
        Vertices points = mesh.vertices();
        points.offset(vertex, here);
        return points.offset(before, back)
                        .sub(here)
                        .angleCos(points.offset(after, onwards).sub(here))
                > -CORNER_COSINE;
    }

    private int otherEnd(int side, int vertex) {
        return corners[side] == vertex ? corners[HalfEdges.next(side)] : corners[side];
    }
}
