package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.recognition.Primitive.Kind;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** Guesses surfaces from a few facets' normals, where both ends are trimmed and there is no ring. Not thread-safe. */
final class NormalSeeder {
    private static final int MAX_FACETS = 32;
    private static final int MAX_BORDERS = 12;

    final Seed seed;

    private final IntList none = new IntList(0);
    private final Facets facets;
    private final Triangles mesh;
    private final Regions regions;
    private final Probe probe;
    private final NormalEquations equations = new NormalEquations();
    private final Matrix3d spread = new Matrix3d();
    private final Vector3d first = new Vector3d();
    private final Vector3d normal = new Vector3d();
    private final Vector3d point = new Vector3d();
    private final Vector3d u = new Vector3d();
    private final Vector3d v = new Vector3d();

    NormalSeeder(Facets facets, Regions regions) {
        this.facets = facets;
        this.regions = regions;
        mesh = facets.mesh;
        seed = new Seed(facets);
        probe = new Probe(mesh.xyz);
    }

    void start(int facet) {
        seed.start(none);
        add(facet);
    }

    /**
     * Adds facets until there are so many vertices, and tells whether any was added. It crosses the longest sides
     * first, which on a ruled surface are its own.
     */
    boolean extend(int vertexCount) {
        int before = seed.facets.size();
        while (seed.size() < vertexCount && seed.facets.size() < MAX_FACETS) {
            int best = nextFacet();
            if (best == Facets.NONE) {
                break;
            }
            add(best);
        }
        seed.select();
        return seed.facets.size() > before;
    }

    /** A polygon of many triangles may have been split or trimmed after it was made. */
    private void add(int facet) {
        seed.add(facet, facets.triangleCount(facet) > 2);
    }

    private int nextFacet() {
        int best = Facets.NONE;
        double longest = 0;
        for (int i = 0; i < seed.facets.size(); i++) {
            int facet = seed.facets.get(i);
            int end = Math.min(facets.endBorder(facet), facets.firstBorder(facet) + MAX_BORDERS);
            for (int border = facets.firstBorder(facet); border < end; border++) {
                int other = facets.neighbour(border);
                if (other == Facets.NONE || regions.of(other) != null || isPlaneBeside(other, facet)) {
                    continue;
                }
                double length = mesh.distanceSquared(facets.vertex(border), mesh.end(facets.side(border)));
                if (length > longest && Seed.indexOf(seed.facets, other) < 0) {
                    best = other;
                    longest = length;
                }
            }
        }
        return best;
    }

    private boolean isPlaneBeside(int other, int facet) {
        return facets.triangleCount(other) > 1 && facets.area(other) > 2.5 * facets.area(facet);
    }

    /** Tells whether every facet runs along an axis, so that no cone or sphere need be tried. */
    boolean isExtruded(Vector3d axis) {
        for (int i = 0; i < seed.facets.size(); i++) {
            if (Math.abs(facets.normal(seed.facets.get(i), normal).dot(axis)) > 1e-3) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the seed is two polygons of one size, as an arc in two steps is. */
    boolean isPair() {
        return seed.facets.size() == 2
                && Math.abs(facets.area(seed.facets.get(0)) / facets.area(seed.facets.get(1)) - 1) < 0.2;
    }

    Primitive guess(Kind kind) {
        var surface = new Primitive(kind, mesh.centroid(facets.largest(seed.facets.get(0)), point), u.set(0, 0, 1), 0);
        if (kind != Kind.SPHERE) {
            findAxis(surface);
        }
        SurfaceFit.perpendicular(surface.axis, u).cross(surface.axis, v);
        if (kind == Kind.CONE) {
            placeCone(surface);
            return surface;
        }
        // The algebraic fit of a sphere, or of a circle as seen along the axis.
        equations.start(kind == Kind.SPHERE ? 4 : 3);
        for (int i = 0; i < seed.vertices.size(); i++) {
            mesh.point(seed.vertices.get(i), point).sub(surface.origin);
            double x = point.dot(u);
            double y = point.dot(v);
            double z = kind == Kind.SPHERE ? point.dot(surface.axis) : 0;
            equations.add(1, 2 * x, 2 * y, 2 * z, x * x + y * y + z * z);
        }
        double[] found = equations.solve();
        point.zero().fma(found[1], u).fma(found[2], v).fma(found[3], surface.axis);
        surface.radius = Math.sqrt(found[0] + point.lengthSquared());
        surface.origin.add(point);
        return surface;
    }

    /** A cylinder's normals lie in a plane through zero, and a cone's in another plane. The axis is square to it. */
    private void findAxis(Primitive surface) {
        Vector3d mean = v.zero();
        double total = 0;
        for (int i = 0; i < seed.facets.size() && surface.kind == Kind.CONE; i++) {
            mean.fma(facets.area(seed.facets.get(i)), alignedNormal(i));
            total += facets.area(seed.facets.get(i));
        }
        mean.mul(total > 0 ? 1 / total : 0);
        spread.zero();
        for (int i = 0; i < seed.facets.size(); i++) {
            Vector3d n = alignedNormal(i).sub(mean).mul(Math.sqrt(facets.area(seed.facets.get(i))));
            spread.set(
                    spread.m00 + n.x * n.x,
                    spread.m01 + n.x * n.y,
                    spread.m02 + n.x * n.z,
                    spread.m10 + n.y * n.x,
                    spread.m11 + n.y * n.y,
                    spread.m12 + n.y * n.z,
                    spread.m20 + n.z * n.x,
                    spread.m21 + n.z * n.y,
                    spread.m22 + n.z * n.z);
        }
        // The cofactors turn the least eigenvector into the greatest, which squaring then brings out in every column.
        spread.cofactor();
        for (int i = 0; i < 4; i++) {
            spread.scale(1 / (spread.m00 + spread.m11 + spread.m22)).mul(spread);
        }
        spread.getColumn(point.set(spread.m00, spread.m11, spread.m22).maxComponent(), surface.axis);
        surface.axis.normalize();
    }

    private Vector3d alignedNormal(int index) {
        facets.normal(seed.facets.get(0), first);
        return facets.normal(seed.facets.get(index), normal).dot(first) < 0 ? normal.negate() : normal;
    }

    /** Every facet's plane passes near the apex. */
    private void placeCone(Primitive cone) {
        equations.start(3);
        for (int i = 0; i < seed.facets.size(); i++) {
            int facet = seed.facets.get(i);
            facets.normal(facet, normal).mul(Math.sqrt(facets.area(facet)));
            mesh.centroid(facets.largest(facet), point).sub(cone.origin);
            equations.add(normal.x, normal.y, normal.z, 0, normal.dot(point));
        }
        double[] apex = equations.solve();
        cone.origin.add(apex[0], apex[1], apex[2]);
        double heights = 0;
        double reaches = 0;
        for (int i = 0; i < seed.vertices.size(); i++) {
            probe.measure(cone, seed.vertices.get(i));
            heights += probe.height;
            reaches += probe.reach;
        }
        cone.slope = reaches / heights;
        cone.radius = reaches / seed.vertices.size();
        cone.origin.fma(heights / seed.vertices.size(), cone.axis);
    }
}
