package dev.burin.feature.internal;

import dev.burin.geometry.exact.ExactSurface;
import dev.burin.geometry.internal.adjacency.HalfEdges;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Samples a mesh's true surface, triangle by triangle. The package explains how. Not thread-safe. */
final class Quadrature {
    private static final double[] AT = {0, ExactFacets.NODES[0], ExactFacets.NODES[1], 1};
    private static final double[] WEIGHTS = {1 / 12.0, 5 / 12.0, 5 / 12.0, 1 / 12.0};
    private static final double[][] SLOPES = slopes();
    // A node further than this share of its side from the chord belongs to some other part of the surface.
    private static final double MAX_BULGE = 0.3;
    // Surfaces whose normals are closer than this, as a squared sine, do not tell where their edge runs.
    private static final double TANGENT = 1e-3;

    /** Takes the samples. */
    interface Sink {
        /**
         * Takes a point, and the normal there with the area that the point stands for as its length.
         *
         * @param sign -1 where a thin patch folds back, so that its area counts against its neighbour's
         */
        void add(Vector3dc point, Vector3dc area, double sign);
    }

    /** Whether every triangle so far has had a surface. */
    boolean exact = true;

    private final ExactFacets facets;
    private final Sink sink;
    private final Map<Integer, Foot> feet = new HashMap<>();
    private final Vector3dc[][] grid = new Vector3dc[4][4];
    private final Vector3d along = new Vector3d();
    private final Vector3d across = new Vector3d();

    Quadrature(ExactFacets facets, Sink sink) {
        this.facets = facets;
        this.sink = sink;
    }

    void sample(int triangle) {
        if (!facets.counts(triangle)) {
            return;
        }
        int face = facets.faceOf(triangle);
        ExactSurface surface = facets.surface(face);
        exact &= surface != null;
        int first = 3 * triangle + apexOf(triangle);
        int second = HalfEdges.next(first);
        int third = HalfEdges.next(second);
        Vector3d a = corner(first, face);
        Vector3d b = corner(second, face);
        Vector3d c = corner(third, face);
        List<Vector3dc> ab = nodes(first, a, b);
        List<Vector3dc> ca = nodes(third, c, a);
        List<Vector3dc> bc = nodes(second, b, c);
        if (ab.isEmpty() && bc.isEmpty() && ca.isEmpty() && !facets.isCurved(face)) {
            // The middles of the sides integrate a quadratic exactly.
            b.sub(a, along).cross(c.sub(a, across)).div(6);
            sink.add(a.lerp(b, 0.5, across), along, 1);
            sink.add(b.lerp(c, 0.5, across), along, 1);
            sink.add(c.lerp(a, 0.5, across), along, 1);
            return;
        }
        Arrays.fill(grid[0], a);
        grid[3][0] = b;
        grid[3][3] = c;
        for (int i = 1; i < 3; i++) {
            grid[i][0] = ab.isEmpty() ? a.lerp(b, AT[i], new Vector3d()) : ab.get(i - 1);
            grid[i][3] = ca.isEmpty() ? a.lerp(c, AT[i], new Vector3d()) : ca.get(2 - i);
            grid[3][i] = bc.isEmpty() ? b.lerp(c, AT[i], new Vector3d()) : bc.get(i - 1);
        }
        fillGrid(face, Math.max(a.distance(b), a.distance(c)));
        emit(surface == null ? facets.normal(triangle) : normalAt(grid[2][1], face));
    }

    /** Returns the corner to which one side of the square patch shrinks: the sharpest, as a cone's tip is. */
    private int apexOf(int triangle) {
        int apex = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            int[] corners = facets.packed.corners();
            facets.packed.vertices().offset(corners[3 * triangle + (corner + 1) % 3], along);
            facets.packed.vertices().offset(corners[3 * triangle + (corner + 2) % 3], across);
            if (along.distanceSquared(across) < shortest) {
                shortest = along.distanceSquared(across);
                apex = corner;
            }
        }
        return apex;
    }

    private Vector3d corner(int corner, int face) {
        Vector3d point = facets.corner(corner);
        if (facets.surface(face) == null) {
            return point;
        }
        // The search is made for a point on a curve too, so that those for the nodes start nearby.
        Vector3d foot = foot(face).of(point, 1e-4 * facets.size);
        return facets.isOnCurve(corner) || foot.distance(point) > 4 * facets.rounding ? point : foot;
    }

    /** Returns the inner nodes of a side, or none if it is straight. */
    private List<Vector3dc> nodes(int side, Vector3dc from, Vector3dc to) {
        int own = facets.faceOf(side / 3);
        int other = facets.faceAcross(side);
        List<Vector3dc> nodes = facets.nodesOnCurve(side).orElse(null);
        if (nodes == null && (facets.isCurved(own) || facets.isCurved(other))) {
            double reach = 0.05 * from.distance(to);
            int low = Math.min(own, other);
            int high = Math.max(own, other);
            nodes = List.of(
                    onBoth(from.lerp(to, AT[1], new Vector3d()), low, high, reach),
                    onBoth(from.lerp(to, AT[2], new Vector3d()), low, high, reach));
        }
        for (int i = 0; nodes != null && i < nodes.size(); i++) {
            if (!(nodes.get(i).distance(from.lerp(to, AT[i + 1], along)) <= MAX_BULGE * from.distance(to))) {
                return List.of();
            }
        }
        return nodes == null ? List.of() : nodes;
    }

    /** Moves a point to where the surfaces of two faces meet, or onto the one surface that they have. */
    private Vector3d onBoth(Vector3d point, int one, int other, double reach) {
        if (one == other || facets.surface(one) == null || facets.surface(other) == null) {
            return foot(facets.surface(one) == null ? other : one).of(point, reach);
        }
        for (int step = 0; step < 3; step++) {
            Vector3d toOne = foot(one).of(point, reach).sub(point);
            Vector3d toOther = foot(other).of(point, reach).sub(point);
            Vector3d normal = foot(one).normal();
            Vector3d otherNormal = foot(other).normal();
            double cosine = normal.dot(otherNormal);
            double sine2 = 1 - cosine * cosine;
            if (sine2 < TANGENT) {
                return point.fma(0.5, toOne.add(toOther));
            }
            double height = toOne.dot(normal);
            double otherHeight = toOther.dot(otherNormal);
            point.fma((height - cosine * otherHeight) / sine2, normal)
                    .fma((otherHeight - cosine * height) / sine2, otherNormal);
        }
        return point;
    }

    /** Blends the inner nodes from those on the sides, as a Coons patch does, and drops them onto the surface. */
    private void fillGrid(int face, double length) {
        for (int i = 1; i < 3; i++) {
            for (int j = 1; j < 3; j++) {
                Vector3d bulge = grid[3][j].sub(grid[3][0].lerp(grid[3][3], AT[j], along), along);
                Vector3d node =
                        grid[i][0].lerp(grid[i][3], AT[j], new Vector3d()).fma(AT[i], bulge);
                Vector3d foot = facets.isCurved(face) ? foot(face).of(node, 0.05 * length) : node;
                grid[i][j] = foot.distance(node) <= MAX_BULGE * length ? foot : node;
            }
        }
    }

    private void emit(Vector3dc up) {
        for (int i = 1; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                along.zero();
                across.zero();
                for (int k = 0; k < 4; k++) {
                    along.fma(SLOPES[i][k], grid[k][j]);
                    across.fma(SLOPES[j][k], grid[i][k]);
                }
                along.cross(across).mul(WEIGHTS[i] * WEIGHTS[j]);
                sink.add(grid[i][j], along, along.dot(up) < 0 ? -1 : 1);
            }
        }
    }

    private Vector3d normalAt(Vector3dc point, int face) {
        foot(face).of(point);
        return foot(face).normal().mul(facets.sense(face));
    }

    private Foot foot(int face) {
        return feet.computeIfAbsent(face, key -> new Foot(Objects.requireNonNull(facets.surface(key))));
    }

    /** Returns the slope, at each node, of the cubic that is 1 at one node and 0 at the others. */
    private static double[][] slopes() {
        var products = new double[] {1, 1, 1, 1};
        var slopes = new double[4][4];
        for (int pair = 0; pair < 16; pair++) {
            products[pair / 4] *= pair / 4 == pair % 4 ? 1 : AT[pair / 4] - AT[pair % 4];
        }
        for (int at = 0; at < 4; at++) {
            for (int node = (at + 1) % 4; node != at; node = (node + 1) % 4) {
                slopes[at][node] = products[at] / products[node] / (AT[at] - AT[node]);
                slopes[at][at] -= slopes[at][node];
            }
        }
        return slopes;
    }
}
