package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.packed.PackedMesh;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import org.joml.Vector3d;

/** A mesh's triangles with their areas, and the tolerances that every stage shares. Immutable. */
final class Triangles {
    // CAD systems approximate the curves in which surfaces meet, to about this share of a part's size.
    private static final double MODELLING_ERROR = 4e-5;
    // A triangle no taller than this many tolerances has a normal that cannot be trusted to a few degrees.
    private static final double THIN = 8;
    // A bend that stands out from its chord by this share of the mesh's size is too coarse to be a curve's sample.
    private static final double MAX_CHORD_ERROR = 1.5e-3;

    // A broad piece spans this share of the mesh's size, and would show a curve of a radius of a thousand sizes.
    private static final double BROAD = 0.05;
    private static final double FLATTEST = 8000;

    final PackedMesh mesh;
    final float[] xyz;
    final int[] corners;
    final int[] opposite;
    final float[] areas;
    final boolean[] thin;
    /** How far rounding may have put a vertex from its surface. */
    final double tolerance;
    /** How far a vertex on an approximated edge may be. */
    final double looseTolerance;
    /** How far the middle of a side may be. */
    final double chordError;
    /** The area past which a flat piece is no mere sample of a gentle curve. */
    final double broadArea;
    /** The greatest bend between two facets of one surface, in radians. */
    final double maxBend;

    Triangles(PackedMesh mesh, double tolerance, TaskContext context) {
        this.mesh = mesh;
        this.tolerance = tolerance;
        xyz = mesh.vertices().xyz();
        corners = mesh.corners();
        opposite = mesh.opposite();
        float[] box = mesh.vertices().box();
        double size = Vector3d.distance(box[0], box[1], box[2], box[3], box[4], box[5]);
        looseTolerance = Math.max(2 * tolerance, MODELLING_ERROR * size);
        broadArea = size * Math.max(BROAD * BROAD * size, FLATTEST * tolerance);
        chordError = MAX_CHORD_ERROR * size;
        maxBend = Math.toRadians(Math.max(30, Math.min(60, mesh.creaseDegrees())) + 1);
        areas = new float[mesh.triangleCount()];
        thin = new boolean[areas.length];
        RangeLoop.inParallel(context, areas.length, (from, to) -> {
            var normal = new Vector3d();
            for (int triangle = from; triangle < to; triangle++) {
                measure(triangle, normal);
            }
        });
    }

    private void measure(int triangle, Vector3d normal) {
        double squared = areaNormal(triangle, normal).lengthSquared();
        int first = 3 * triangle;
        double base = Math.max(
                distanceSquared(corners[first], corners[first + 1]),
                distanceSquared(corners[first], corners[first + 2]));
        areas[triangle] = (float) Math.sqrt(squared);
        thin[triangle] = 4 * squared <= THIN * THIN * tolerance * tolerance * base;
    }

    /** Returns the loose tolerance, as far as it leaves a small surface its shape. */
    double looseTolerance(Primitive surface) {
        return Math.max(2 * tolerance, Math.min(looseTolerance, 0.005 * surface.radius));
    }

    int count() {
        return areas.length;
    }

    /** Tells whether one surface may run on across a side: it is no crease, or only the noise of a thin triangle. */
    boolean isSmooth(int side) {
        int other = opposite[side];
        return other >= 0 && (mesh.has(side, PackedMesh.SMOOTH) || thin[side / 3] || thin[other / 3]);
    }

    /** Returns the vertex at which a side ends. */
    int end(int side) {
        return corners[HalfEdges.next(side)];
    }

    /** Returns the vertex of a side's triangle that is not on the side. */
    int apex(int side) {
        return corners[HalfEdges.previous(side)];
    }

    /** Returns the other side of the same triangle at one of a side's two vertices. */
    int otherSideAt(int side, int vertex) {
        return corners[side] == vertex ? HalfEdges.previous(side) : HalfEdges.next(side);
    }

    Vector3d point(int vertex, Vector3d result) {
        return result.set(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    double length(int side) {
        return Math.sqrt(distanceSquared(corners[side], end(side)));
    }

    double distanceSquared(int one, int other) {
        double x = (double) xyz[3 * one] - xyz[3 * other];
        double y = (double) xyz[3 * one + 1] - xyz[3 * other + 1];
        double z = (double) xyz[3 * one + 2] - xyz[3 * other + 2];
        return x * x + y * y + z * z;
    }

    /** Returns the normal whose length is the triangle's area. */
    Vector3d areaNormal(int triangle, Vector3d result) {
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        double ux = (double) xyz[b] - xyz[a];
        double uy = (double) xyz[b + 1] - xyz[a + 1];
        double uz = (double) xyz[b + 2] - xyz[a + 2];
        double vx = (double) xyz[c] - xyz[a];
        double vy = (double) xyz[c + 1] - xyz[a + 1];
        double vz = (double) xyz[c + 2] - xyz[a + 2];
        return result.set((uy * vz - uz * vy) / 2, (uz * vx - ux * vz) / 2, (ux * vy - uy * vx) / 2);
    }

    Vector3d centroid(int triangle, Vector3d result) {
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        return result.set(
                ((double) xyz[a] + xyz[b] + xyz[c]) / 3,
                ((double) xyz[a + 1] + xyz[b + 1] + xyz[c + 1]) / 3,
                ((double) xyz[a + 2] + xyz[b + 2] + xyz[c + 2]) / 3);
    }
}
