package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.recognition.Primitive.Kind;
import dev.burin.task.TaskContext;
import java.util.BitSet;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Finds the surfaces of one patch after another. Each thread has its own. */
final class PatchSearch {
    private static final int MAX_RING_STARTS = 6;
    // Each time that so many vertices have been measured in vain, more facets are passed over between seeds.
    private static final int PATIENCE = 20_000;
    // In a large patch, that number soon grows as the cube.
    private static final double HASTE = 2e9;
    // What it costs to look for a seed, in the same unit.
    private static final int RING_WORK = 20;
    private static final int NORMAL_WORK = 100;
    // The greatest of evenly spread errors is about this many times their median.
    private static final double MEDIANS = 4;

    private final Triangles mesh;
    private final TaskContext context;
    private final Facets facets;
    private final Regions regions = new Regions();
    private final RingSeeder rings;
    private final NormalSeeder normals;
    private final SurfaceFit fit;
    private final RegionGrower grower;
    private final Evidence evidence;
    private final FreeForm freeForm;
    // Facets from which a sphere or a torus has been grown in vain.
    private final BitSet notRounded = new BitSet();
    // Facets of seeds that came near to a cylinder or a cone.
    private final BitSet promising = new BitSet();
    private double tolerance;
    // The work done on seeds, and all the work that had been done when the last certain face was found.
    private long seedWork;
    private long fruitfulWork;

    PatchSearch(Triangles mesh, int[] facetLabels, TaskContext context) {
        this.mesh = mesh;
        this.context = context;
        facets = new Facets(mesh, facetLabels);
        rings = new RingSeeder(facets, regions);
        normals = new NormalSeeder(facets, regions);
        fit = new SurfaceFit(mesh);
        grower = new RegionGrower(facets, regions, fit, context);
        evidence = new Evidence(mesh);
        freeForm = new FreeForm(facets, regions);
    }

    /** Gives each triangle of a patch its surface, or none. */
    void search(Patches patches, int patch, @Nullable Primitive[] surfaceOf) {
        facets.divide(patches, patch, context);
        regions.clear(facets.count());
        if (facets.count() > 1) {
            notRounded.clear();
            promising.clear();
            findCurved(mesh.tolerance);
            if (!promising.isEmpty() && mesh.looseTolerance > 20 * mesh.tolerance) {
                findCurved(middleTolerance());
            }
            if (!promising.isEmpty()) {
                findCurved(mesh.looseTolerance);
            }
            grower.absorbLeftovers();
            grower.settleBorders();
            freeForm.settle(context);
        } else if (facets.area(0) > 0) {
            regions.set(0, facets.lastPlane());
        }
        for (int facet = 0; facet < facets.count(); facet++) {
            Primitive surface = regions.of(facet);
            for (int at = facets.firstMember(facet); surface != null && at < facets.endMember(facet); at++) {
                surfaceOf[facets.member(at)] = surface;
            }
        }
    }

    private void findCurved(double newTolerance) {
        tolerance = newTolerance;
        for (int pass = facets.count() > 2 ? 0 : 1; pass < 2; pass++) {
            fruitfulWork = work();
            long skipped = 0;
            for (int facet = 0; facet < facets.count(); facet++) {
                if (regions.of(facet) == null
                        && (tolerance == mesh.tolerance || promising.get(facet))
                        && skipped-- == 0) {
                    context.checkCancelled();
                    seedWork += pass == 0 ? RING_WORK : NORMAL_WORK;
                    if (pass == 0) {
                        growFromRing(facet);
                    } else if (!growFromNormals(facet) && normals.seed.facets.size() == facets.count()) {
                        break;
                    }
                    long waste = (work() - fruitfulWork) / PATIENCE;
                    skipped = waste + (long) (Math.pow((double) waste, 3) * facets.count() / HASTE);
                }
            }
        }
    }

    private long work() {
        return seedWork + fit.work + grower.work();
    }

    /** A sphere or a torus is tried first, since each of its bands is a cone as well. */
    private void growFromRing(int facet) {
        int first = facets.firstBorder(facet);
        int end = Math.min(facets.endBorder(facet), first + MAX_RING_STARTS);
        int found = 0;
        for (int border = first; border < end; border++) {
            if (rings.follow(facets.side(border), tolerance)) {
                seedWork += NORMAL_WORK;
                found |= 1 << (border - first);
                if (!notRounded.get(facet) && (growRounded(false) || growRounded(true))) {
                    return;
                }
            }
        }
        for (; found != 0; found &= found - 1) {
            if (rings.follow(facets.side(first + Integer.numberOfTrailingZeros(found)), tolerance)
                    && (grow(rings.ruled(Kind.CYLINDER), rings.seed) || grow(rings.ruled(Kind.CONE), rings.seed))) {
                return;
            }
        }
    }

    private boolean growRounded(boolean behind) {
        if (!rings.widen(behind)) {
            return false;
        } else if (grow(rings.rounded(Kind.SPHERE), rings.seed) || grow(rings.rounded(Kind.TORUS), rings.seed)) {
            return true;
        }
        // It cannot wait for a later pass, by when its bands would have been taken for cones.
        double before = tolerance;
        tolerance = Math.max(before, middleTolerance());
        boolean found = tolerance > before && fit.worst() < tolerance && grow(rings.rounded(Kind.TORUS), rings.seed);
        tolerance = before;
        return found;
    }

    private double middleTolerance() {
        return Math.sqrt(mesh.tolerance * mesh.looseTolerance);
    }

    private boolean growFromNormals(int facet) {
        Seed seed = normals.seed;
        normals.start(facet);
        // Two quadrilaterals are enough for a cylinder, and more might reach beyond a narrow one.
        if (normals.extend(6)
                && normals.isPair()
                && seed.vertices.size() >= 6
                && grow(normals.guess(Kind.CYLINDER), seed)) {
            return true;
        }
        normals.extend(9);
        if (seed.facets.size() < 3 || seed.vertices.size() < 6) {
            return false;
        }
        Primitive cylinder = normals.guess(Kind.CYLINDER);
        boolean extruded = normals.isExtruded(cylinder.axis);
        if (grow(cylinder, seed)) {
            return true;
        } else if (extruded || seed.vertices.size() < 7) {
            return false;
        }
        normals.extend(12);
        return (seed.vertices.size() >= 9 && grow(normals.guess(Kind.CONE), seed))
                || (tolerance == mesh.tolerance && !notRounded.get(facet) && grow(normals.guess(Kind.SPHERE), seed));
    }

    private boolean grow(@Nullable Primitive surface, Seed seed) {
        if (surface == null) {
            return false;
        }
        boolean fits = fit.fit(surface, seed.vertices, tolerance);
        if (surface.isRuled()
                && seed.vertices.size() > (seed == rings.seed ? 6 : 8)
                && fit.worst() <= mesh.looseTolerance) {
            promising.set(seed.facets.get(0));
        }
        if (!fits) {
            return false;
        }
        boolean grown = grower.grow(surface, seed, tolerance);
        if (grown && surface.kind == Kind.TORUS && Math.abs(surface.majorRadius) < mesh.looseTolerance(surface)) {
            return grow(
                    new Primitive(Kind.SPHERE, surface.origin, surface.axis, surface.radius + surface.majorRadius / 2),
                    seed);
        }
        if (grown && surface.kind == Kind.SPHERE && seed == normals.seed) {
            aimAtMiddle(surface);
        }
        IntList members = grower.members;
        if (!grown || !evidence.supports(surface, grower.vertices, grower.fades(), tolerance) || !isWhole(surface)) {
            for (int i = 0; grown && !surface.isRuled() && i < members.size(); i++) {
                notRounded.set(members.get(i));
            }
            return false;
        }
        fit.finish(surface, grower.vertices, tolerance);
        surface.residual = grower.residual();
        if (tolerance > mesh.tolerance) {
            // A true face misses only along an approximated edge, and one that fits by chance misses throughout.
            double usual = Math.max(mesh.tolerance, MEDIANS * fit.median(surface, grower.vertices));
            surface.residual = Math.min(surface.residual, usual);
        }
        for (int i = 0; i < members.size(); i++) {
            regions.set(members.get(i), surface);
        }
        if (surface.isWide() && grower.leastMiss() > 3 * mesh.looseTolerance(surface)) {
            fruitfulWork = work();
        }
        if (surface.isRuled() && surface.isWide()) {
            growLoosely(surface, seed);
        }
        return true;
    }

    /** Replaces a region that has stopped at an approximated edge, so that no face is found in pieces. */
    private void growLoosely(Primitive surface, Seed seed) {
        double before = tolerance;
        double loose = mesh.looseTolerance(surface);
        if (loose > 1.5 * before && grower.leastMiss() < 3 * loose) {
            tolerance = loose;
            boolean certain = before == mesh.tolerance && !grower.fades();
            Primitive wider = new Primitive(Kind.CYLINDER, surface.origin, surface.axis, surface.radius);
            if (surface.slope == 0 || Math.abs(surface.slope) > 0.02 || !grow(wider, seed)) {
                wider = surface.copy();
                grow(wider, seed);
            }
            if (certain) {
                wider.residual = surface.residual;
                wider.band = surface.band;
            }
            tolerance = before;
        }
    }

    /** Turns a sphere's axis to where the region is, so that a pointed cone shows as the two rings that it is. */
    private void aimAtMiddle(Primitive sphere) {
        var sum = new Vector3d();
        var point = new Vector3d();
        for (int i = 0; i < grower.vertices.size(); i++) {
            sum.add(mesh.point(grower.vertices.get(i), point).sub(sphere.origin));
        }
        if (sum.lengthSquared() > 0) {
            sum.normalize(sphere.axis);
        }
    }

    /** Any two rings about one axis lie on a sphere, so a sphere needs a vertex that is not on its border. */
    private boolean isWhole(Primitive surface) {
        int triangles = 0;
        for (int i = 0; surface.kind == Kind.SPHERE && i < grower.members.size(); i++) {
            triangles += facets.triangleCount(grower.members.get(i));
        }
        return surface.kind != Kind.SPHERE || triangles >= grower.vertices.size() - 1;
    }
}
