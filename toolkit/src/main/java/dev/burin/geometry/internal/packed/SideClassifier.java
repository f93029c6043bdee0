package dev.burin.geometry.internal.packed;

import dev.burin.geometry.internal.adjacency.HalfEdges;
import dev.burin.geometry.internal.check.Require;
import dev.burin.task.TaskContext;
import dev.burin.task.internal.RangeLoop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decides which sides of a mesh are drawn, which are smooth, and which of those bend. */
final class SideClassifier {
    // A 12-sided tube sits exactly on 30 degrees, and must not gain and lose creases by rounding.
    private static final double CREASE_MARGIN_DEGREES = 0.05;
    // About a twentieth of a degree: more than float normals can resolve near 1.
    private static final double FLAT_COSINE = 1 - 4e-7;

    private SideClassifier() {}

    static double creaseCosine(double creaseDegrees) {
        return creaseDegrees >= 180 ? -2 : Math.cos(Math.toRadians(creaseDegrees + CREASE_MARGIN_DEGREES));
    }

    static void byAngle(
            TriangleNormals triangles, int[] opposite, double creaseDegrees, short[] flags, TaskContext context) {
        double creaseCosine = creaseCosine(creaseDegrees);
        RangeLoop.inOrder(context, opposite.length, (from, to) -> {
            for (int side = from; side < to; side++) {
                int other = opposite[side];
                if (other == HalfEdges.BOUNDARY || other == HalfEdges.JUNCTION) {
                    mark(flags, side, PackedMesh.DRAWN);
                } else if (other > side) {
                    double cosine = triangles.bendCosine(side);
                    if (cosine < creaseCosine) {
                        mark(flags, side, PackedMesh.DRAWN);
                    } else {
                        markSmooth(flags, side, other, cosine);
                    }
                }
            }
        });
    }

    static void byChains(
            TriangleNormals triangles, int[] corners, int[] opposite, List<MeshSource.Chain> chains, short[] flags) {
        Map<Long, MeshSource.Chain> unmet = new LinkedHashMap<>();
        for (MeshSource.Chain chain : chains) {
            for (int i = 1; i < chain.vertices.length; i++) {
                if (chain.vertices[i - 1] != chain.vertices[i]) {
                    unmet.put(pair(chain.vertices[i - 1], chain.vertices[i]), chain);
                }
            }
        }
        for (int side = 0; side < opposite.length; side++) {
            int other = opposite[side];
            if (other == HalfEdges.COLLAPSED || (other >= 0 && other < side)) {
                continue;
            }
            MeshSource.Chain chain = unmet.remove(pair(corners[side], corners[HalfEdges.next(side)]));
            if (chain != null && chain.drawn) {
                mark(flags, side, PackedMesh.DRAWN);
            }
            if (other >= 0 && (chain == null || !chain.sharp)) {
                markSmooth(flags, side, other, triangles.bendCosine(side));
            }
        }
        Require.that(unmet.isEmpty(), "an edge joins two vertices that no triangle's side joins");
    }

    /** Takes the bits of a mesh that was cut from another, as far as its own adjacency allows them. */
    static void asGiven(short[] given, int[] opposite, short[] flags) {
        for (int side = 0; side < opposite.length; side++) {
            int other = opposite[side];
            int bits = given[side / 3] >> (side % 3);
            if (other > side) {
                int otherBits = given[other / 3] >> (other % 3);
                int shading = bits & otherBits & (PackedMesh.SMOOTH | PackedMesh.CURVED);
                mark(flags, side, shading | ((bits | otherBits) & PackedMesh.DRAWN));
                mark(flags, other, shading);
            } else if (other == HalfEdges.BOUNDARY || other == HalfEdges.JUNCTION) {
                mark(flags, side, bits & PackedMesh.DRAWN);
            }
        }
    }

    // The multiplier is odd, so distinct pairs stay distinct while their hash codes spread.
    private static long pair(int a, int b) {
        return (((long) Math.min(a, b) << 32) | Math.max(a, b)) * 0x9E3779B97F4A7C15L;
    }

    private static void markSmooth(short[] flags, int side, int other, double cosine) {
        int bits = cosine < FLAT_COSINE ? PackedMesh.SMOOTH | PackedMesh.CURVED : PackedMesh.SMOOTH;
        mark(flags, side, bits);
        mark(flags, other, bits);
    }

    private static void mark(short[] flags, int side, int bits) {
        flags[side / 3] = (short) (flags[side / 3] | (bits << (side % 3)));
    }
}
