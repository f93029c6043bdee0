package dev.burin.geometry.internal.mend;

import dev.burin.task.internal.RangeLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Fills the holes that single facets have left, in shells that have no other opening. An opening that was meant is a
 * whole face, with a crease all round, or has more sides. A lost facet carries on the surface beside it.
 */
final class MissingFacets {
    private static final double SMOOTH_COSINE = Math.cos(Math.toRadians(30));
    private static final double STRAIGHT_COSINE = Math.cos(Math.toRadians(0.5));
    // The most of its shell's area that a lone triangular hole may have, if there is a crease all round it.
    private static final double MAX_SHARE_IN_CREASES = 0.005;
    private static final double MAX_SHARE = 0.5;
    // A hole of four sides could be a window, unless it is much like the facet beside it.
    private static final double MAX_QUAD_MISMATCH = 0.2;
    // Bounds the search at a vertex where very many rims meet.
    private static final int MAX_TRIES = 64;

    /** The sides around a hole, twice its area, and the triangle that it carries on, or -1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Hole(int[] sides, double area, int beside) {}

    private final EditableMesh mesh;
    private final Rim rim;
    private final BitSet free = new BitSet();
    private final List<Hole> holes = new ArrayList<>();
    private int tries;

    /** Finds the holes of three and of four sides in a mesh whose neighbours are wound alike. */
    MissingFacets(EditableMesh mesh) {
        this.mesh = mesh;
        rim = mesh.edges().rim();
        Arrays.stream(rim.loneSides).forEach(free::set);
        for (int size = 3; size <= 4; size++) {
            var loop = new int[size];
            for (int side : rim.loneSides) {
                mesh.context.checkCancelled();
                loop[0] = side;
                tries = 0;
                if (free.get(side) && completes(loop, 1)) {
                    Arrays.stream(loop).forEach(free::clear);
                    consider(loop.clone());
                }
            }
        }
    }

    boolean isEmpty() {
        return holes.isEmpty();
    }

    /** Returns the number of holes that were filled. */
    int fill(SewnShells shells) {
        var sides = new int[shells.count()];
        holes.forEach(hole -> sides[shells.of(hole.sides[0] / 3)] += hole.sides.length);
        holes.removeIf(hole -> {
            int shell = shells.of(hole.sides[0] / 3);
            return sides[shell] != shells.openSides(shell);
        });
        var areas = new double[shells.count()];
        RangeLoop.inOrder(mesh.context, holes.isEmpty() ? 0 : mesh.triangleCount(), (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                if (shells.of(triangle) != SewnShells.NONE) {
                    areas[shells.of(triangle)] += mesh.areaVector(triangle).length();
                }
            }
        });
        // What is left of each shell's allowance.
        for (Hole hole : holes) {
            int shell = shells.of(hole.sides[0] / 3);
            double share = hole.beside >= 0 ? MAX_SHARE : MAX_SHARE_IN_CREASES;
            areas[shell] = hole.beside < 0 && sides[shell] > 3 ? -1 : areas[shell] - hole.area / share;
        }
        holes.removeIf(hole -> areas[shells.of(hole.sides[0] / 3)] < 0);
        for (Hole hole : holes) {
            int[] loop = corners(hole.sides);
            for (int i = 2; i < loop.length; i++) {
                int beside = hole.beside >= 0 ? hole.beside : hole.sides[0] / 3;
                mesh.noteArea(mesh.add(loop[0], loop[i - 1], loop[i], beside));
            }
            shells.close(shells.of(hole.sides[0] / 3));
        }
        return holes.size();
    }

    private boolean completes(int[] loop, int known) {
        int at = mesh.end(loop[known - 1]);
        if (known == loop.length || at == mesh.start(loop[0])) {
            return known == loop.length && at == mesh.start(loop[0]);
        }
        boolean stopped = rim.anySideAt(at, side -> {
            loop[known] = side;
            return ++tries > MAX_TRIES || (free.get(side) && mesh.start(side) == at && completes(loop, known + 1));
        });
        return stopped && tries <= MAX_TRIES;
    }

    private void consider(int[] sides) {
        int[] loop = corners(sides);
        Vector3d normal = mesh.areaVector(loop[0], loop[1], loop[2]);
        boolean triangular = loop.length == 3;
        if (!triangular) {
            Vector3dc second = mesh.areaVector(loop[0], loop[2], loop[3]);
            if (!(normal.angleCos(second) > SMOOTH_COSINE)) {
                return;
            }
            normal.add(second);
            // A neighbour that is split puts a fourth vertex on the side of a triangle.
            triangular = straightness(loop, 0) > STRAIGHT_COSINE;
        }
        int beside = -1;
        double best = SMOOTH_COSINE;
        for (int side : sides) {
            Vector3dc other = mesh.areaVector(side / 3);
            boolean alike = triangular || Math.abs(2 * other.length() / normal.length() - 1) < MAX_QUAD_MISMATCH;
            if (alike && other.angleCos(normal) > best) {
                beside = side / 3;
                best = other.angleCos(normal);
            }
        }
        // The outline of a lone triangle is no hole.
        if (beside >= 0 || (loop.length == 3 && sides[0] / 3 != sides[1] / 3)) {
            holes.add(new Hole(sides, normal.length(), beside));
        }
    }

    /** Returns the vertices of the facet that fills a hole, from its bluntest corner. It runs against the sides. */
    private int[] corners(int[] sides) {
        var loop = new int[sides.length];
        Arrays.setAll(loop, i -> mesh.start(sides[sides.length - 1 - i]));
        int first = IntStream.range(0, loop.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> straightness(loop, i)))
                .orElseThrow();
        return IntStream.range(0, loop.length)
                .map(i -> loop[(first + i) % loop.length])
                .toArray();
    }

    /** Returns the cosine of the turn at one vertex of a loop. */
    private double straightness(int[] loop, int at) {
        return mesh.between(loop[(at + loop.length - 1) % loop.length], loop[at])
                .angleCos(mesh.between(loop[at], loop[(at + 1) % loop.length]));
    }
}
