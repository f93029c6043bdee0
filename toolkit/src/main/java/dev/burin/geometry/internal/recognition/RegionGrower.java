package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.task.TaskContext;
import java.util.Arrays;
import org.joml.Vector3d;

/** Spreads a curved surface from a seed over the facets that lie on it, refitting it on the way. Not thread-safe. */
final class RegionGrower {
    private static final double FAR = Double.POSITIVE_INFINITY;
    // A facet that misses by no more than this many tolerances may only show that the surface is not yet well known.
    private static final double NEAR = 25;
    private static final int MAX_STALLS = 16;
    private static final int RECENT = 1 << 8;

    /** The facets of the region that was grown last. */
    final IntList members = new IntList();
    /** Their vertices on the surface. One may come twice in a large region. */
    final IntList vertices = new IntList();

    private final Facets facets;
    private final Triangles mesh;
    private final Regions regions;
    private final SurfaceFit fit;
    private final TaskContext context;
    private final Probe probe;
    private final Fan fan;
    private final IntList waiting = new IntList();
    private final IntList refused = new IntList();
    // The vertices on the surface of the facet that was measured last.
    private final IntList touching = new IntList();
    private final long[] recent = new long[RECENT];
    private final Vector3d normal = new Vector3d();
    private final Vector3d point = new Vector3d();
    private final double triangleCosine;
    private final double stripCosine;
    private int[] reached = new int[0];
    private int attempt;
    private long work;
    private double tolerance;
    // The greatest lean of a facet from the surface at its corners, as 1 - cosine: the last one's, and the seed's.
    private double lean;
    private double seedLean;
    // The greatest distance of a vertex on the surface: the last facet's, and the region's.
    private double facetResidual;
    private double residual;
    private int nearMisses;
    private double leastMiss;

    RegionGrower(Facets facets, Regions regions, SurfaceFit fit, TaskContext context) {
        this.context = context;
        this.facets = facets;
        this.regions = regions;
        this.fit = fit;
        mesh = facets.mesh;
        probe = new Probe(mesh.xyz);
        fan = new Fan(facets);
        triangleCosine = Math.cos(1.2 * mesh.maxBend);
        stripCosine = Math.cos(mesh.maxBend / 2);
    }

    /** Grows a surface that fits a seed's vertices, and tells whether at least the seed's facets lie on it. */
    boolean grow(Primitive surface, Seed seed, double newTolerance) {
        start(newTolerance);
        double greatest = 0;
        for (int i = 0; i < seed.facets.size(); i++) {
            int facet = seed.facets.get(i);
            reached[facet] = attempt;
            waiting.add(facet);
            if (miss(surface, facet) > NEAR * tolerance) {
                return false;
            }
            greatest = Math.max(greatest, lean);
        }
        seedLean = greatest;
        int fitted = seed.vertices.size();
        for (int stalls = 0; ; stalls++) {
            for (int next = 0; next < waiting.size(); next++) {
                int facet = waiting.get(next);
                double miss = miss(surface, facet);
                if (miss > tolerance && miss < FAR && vertices.size() > 1.5 * fitted) {
                    fitted = vertices.size();
                    refit(surface);
                    miss = miss(surface, facet);
                }
                if (miss <= tolerance) {
                    accept(surface, facet);
                } else {
                    refused.add(facet);
                }
            }
            waiting.clear();
            if (!refused.isEmpty() && vertices.size() > 1.1 * fitted) {
                fitted = vertices.size();
                refit(surface);
            }
            if (!resume(surface, stalls < MAX_STALLS)) {
                return members.size() >= seed.facets.size();
            }
        }
    }

    private void start(double newTolerance) {
        tolerance = newTolerance;
        if (reached.length < facets.count()) {
            reached = Arrays.copyOf(reached, facets.count() + facets.count() / 4);
        }
        attempt++;
        members.clear();
        vertices.clear();
        waiting.clear();
        refused.clear();
        seedLean = 1;
        residual = 0;
    }

    /** Counts the vertices measured. */
    long work() {
        return work + fan.work;
    }

    /** Tells whether the last region petered out, as one that fits by chance does, rather than ending abruptly. */
    boolean fades() {
        return nearMisses > 0 && 3 * nearMisses >= refused.size();
    }

    /** Returns how far the last region's vertices were from its surface. */
    double residual() {
        return residual;
    }

    /** Returns by how much the nearest facet beside the last region missed it. */
    double leastMiss() {
        return leastMiss;
    }

    /** Tries to bend the surface to the nearest facet that was refused, and then queues them all again. */
    private boolean resume(Primitive surface, boolean allowed) {
        int nearest = Facets.NONE;
        leastMiss = FAR;
        nearMisses = 0;
        for (int i = 0; i < refused.size(); i++) {
            double miss = miss(surface, refused.get(i));
            nearMisses += miss <= NEAR * Math.min(tolerance, 4 * residual) ? 1 : 0;
            if (miss < leastMiss) {
                leastMiss = miss;
                nearest = refused.get(i);
            }
        }
        if (leastMiss > NEAR * tolerance || !allowed) {
            return false;
        } else if (leastMiss > tolerance) {
            int before = vertices.size();
            for (int border = facets.firstBorder(nearest); border < facets.endBorder(nearest); border++) {
                if (Math.abs(probe.measure(surface, facets.vertex(border))) <= leastMiss) {
                    vertices.add(facets.vertex(border));
                }
            }
            Primitive trial = surface.copy();
            boolean fits = fit.fit(trial, vertices, tolerance) && miss(trial, nearest) <= tolerance;
            vertices.truncate(before);
            if (!fits) {
                return false;
            }
            surface.set(trial);
        }
        while (!refused.isEmpty()) {
            waiting.add(refused.removeLast());
        }
        return true;
    }

    private void refit(Primitive surface) {
        Primitive trial = surface.copy();
        if (fit.fit(trial, vertices, tolerance)) {
            surface.set(trial);
        }
    }

    private void accept(Primitive surface, int facet) {
        members.add(facet);
        if ((members.size() & 0xFFF) == 0) {
            context.checkCancelled();
        }
        residual = Math.max(residual, facetResidual);
        for (int i = 0; i < touching.size(); i++) {
            int vertex = touching.get(i);
            long key = ((long) attempt << 32) | vertex;
            int slot = (vertex * 0x9E3779B9) >>> 24;
            if (recent[slot] != key) {
                recent[slot] = key;
                vertices.add(vertex);
            }
        }
        for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
            int other = facets.neighbour(border);
            if (other != Facets.NONE && reached[other] != attempt) {
                reached[other] = attempt;
                // One band of a torus is a cone too, and may have been taken for one. Any other is a piece of the same.
                Primitive owner = regions.of(other);
                if (owner == null
                        || owner.kind == surface.kind
                        || (surface.isRuled() ? owner.isRuled() && tolerance > mesh.tolerance : owner.band)) {
                    waiting.add(other);
                }
            }
        }
    }

    /** Spreads every surface of the patch over the facets that miss it only as an approximated edge does. */
    void absorbLeftovers() {
        start(0);
        for (int facet = 0; facet < facets.count(); facet++) {
            if (regions.of(facet) != null) {
                waiting.add(facet);
            }
        }
        for (int next = 0; next < waiting.size(); next++) {
            int facet = waiting.get(next);
            Primitive surface = regions.of(facet);
            for (int border = facets.firstBorder(facet);
                    surface != null && border < facets.endBorder(facet);
                    border++) {
                int other = facets.across(facets.side(border));
                if (other != Facets.NONE && regions.of(other) == null && isNear(surface, facet, other)) {
                    regions.set(other, surface);
                    waiting.add(other);
                }
            }
        }
    }

    /** Where surfaces are tangent, the first to grow may have taken a facet that is only near it, and on the other. */
    void settleBorders() {
        waiting.clear();
        for (int facet = 0; facet < facets.count(); facet++) {
            takeFromNeighbours(facet);
            while (!waiting.isEmpty()) {
                takeFromNeighbours(waiting.removeLast());
            }
        }
    }

    private void takeFromNeighbours(int facet) {
        Primitive surface = regions.of(facet);
        for (int border = facets.firstBorder(facet); surface != null && border < facets.endBorder(facet); border++) {
            int other = facets.neighbour(border);
            Primitive owner = other == Facets.NONE ? null : regions.of(other);
            if (owner != null
                    && owner != surface
                    && !(owner.band && surface.band)
                    && liesOn(surface, other)
                    && !liesOn(owner, other)) {
                regions.set(other, surface);
                waiting.add(other);
            }
        }
    }

    private boolean liesOn(Primitive surface, int facet) {
        for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
            if (Math.abs(probe.measure(surface, facets.vertex(border))) > 2 * mesh.tolerance) {
                return false;
            }
        }
        return true;
    }

    private boolean isNear(Primitive surface, int member, int facet) {
        tolerance = mesh.looseTolerance(surface);
        if (facets.triangleCount(facet) == 1 && hasCornersOn(surface, facet)) {
            return true;
        }
        miss(surface, member);
        seedLean = lean;
        // A narrow plane beside a fillet is near it too, but has a shape of its own.
        return miss(surface, facet) <= (facets.triangleCount(facet) > 2 ? 2 * mesh.tolerance : tolerance);
    }

    /** A needle between three points of a surface can lean any way. */
    private boolean hasCornersOn(Primitive surface, int facet) {
        int first = 3 * facets.largest(facet);
        for (int corner = first; corner < first + 3; corner++) {
            if (Math.abs(probe.measure(surface, mesh.corners[corner])) > tolerance) {
                return false;
            }
        }
        return Math.abs(probe.measure(surface, mesh.centroid(first / 3, point))) < 0.05 * surface.radius;
    }

    /** Returns how far a facet's vertices are from a surface, or {@link #FAR} if it cannot be a piece of it. */
    private double miss(Primitive surface, int facet) {
        facets.normal(facet, normal);
        touching.clear();
        boolean polygon = facets.triangleCount(facet) > 1;
        double limit = facets.isThin(facet) ? 1 : 1 - (polygon && surface.isRuled() ? stripCosine : triangleCosine);
        double miss = 0;
        double strayLean = 0;
        double low = FAR;
        double high = -FAR;
        lean = 0;
        facetResidual = 0;
        for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
            double distance = Math.abs(probe.measure(surface, facets.vertex(border)));
            double tilt = probe.isAtTip() ? 0 : 1 - Math.abs(probe.normal.dot(normal));
            work++;
            low = probe.height < low ? probe.height : low;
            high = probe.height > high ? probe.height : high;
            if (tilt > limit) {
                return FAR;
            } else if (distance <= tolerance) {
                touching.add(facets.vertex(border));
                lean = Math.max(lean, tilt);
                facetResidual = Math.max(facetResidual, distance);
            } else if (miss > 0
                    || distance < 2 * mesh.tolerance
                    || distance > 2 * mesh.chordError
                    || !fan.around(facets.side(border)).isOnChord(surface, distance, probe)) {
                miss = Math.max(miss, distance);
                strayLean = Math.max(strayLean, tilt);
            }
        }
        if (polygon && isFlatOn(surface, facet, high - low)) {
            return FAR;
        }
        // Vertices that were added to a facet lie under the surface, between those that are on it.
        boolean between = polygon && touching.size() >= 3 && strayLean <= 1.02 * lean && lean <= 1.5 * seedLean;
        return miss > 0 && between && !hasFirmStray(surface, facet) ? 0 : miss;
    }

    private boolean hasFirmStray(Primitive surface, int facet) {
        for (int border = facets.firstBorder(facet); border < facets.endBorder(facet); border++) {
            if (Math.abs(probe.measure(surface, facets.vertex(border))) > tolerance
                    && fan.around(facets.side(border)).isFirm()) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a polygon is a flat cut into the surface, whose outline lies on it just as a facet's does. */
    private boolean isFlatOn(Primitive surface, int facet, double rise) {
        boolean flat =
                switch (surface.kind) {
                    // Three times as wide as the seed's facets.
                    case CYLINDER -> lean > 9 * seedLean;
                    // It fills more of the circle through its corners than any quadrilateral can.
                    case SPHERE ->
                        touching.size() > 4 && facets.area(facet) > 2.2 * 2 * lean * surface.radius * surface.radius;
                    default -> rise <= 2 * tolerance;
                };
        return flat && Math.abs(probe.measure(surface, mesh.centroid(facets.largest(facet), point))) > 4 * tolerance;
    }
}
