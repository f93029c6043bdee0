package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.recognition.Primitive.Kind;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Guesses surfaces of revolution from a ring: a run of sides that divide a circle evenly. Not thread-safe. */
final class RingSeeder {
    private static final int MIN_VERTICES = 4;
    private static final int MAX_VERTICES = 24;
    private static final int MAX_FAN = 12;
    // A ring is followed until its middle stands this many tolerances off its chord, which settles its axis.
    private static final double AMPLE_SAG = 2000;
    // Neighbouring bands of one surface differ in width by less than this factor.
    private static final double MAX_WIDTH_RATIO = 4;

    final Seed seed;

    private final Facets facets;
    private final Triangles mesh;
    private final Regions regions;
    private final Probe probe;
    private final NormalEquations equations = new NormalEquations();
    private final IntList ring = new IntList();
    private final IntList swept = new IntList();
    private final Primitive circle = new Primitive(Kind.CYLINDER, new Vector3d(), new Vector3d(), 0);
    private final Vector3d a = new Vector3d();
    private final Vector3d b = new Vector3d();
    private final Vector3d c = new Vector3d();
    private double tolerance;
    private int bandFacets;
    private int bandVertices;

    RingSeeder(Facets facets, Regions regions) {
        this.facets = facets;
        this.regions = regions;
        mesh = facets.mesh;
        seed = new Seed(facets);
        probe = new Probe(mesh.xyz);
    }

    /** Follows a ring onward from a side. If there is one, the seed becomes the band of facets along it. */
    boolean follow(int first, double newTolerance) {
        tolerance = newTolerance;
        ring.clear();
        swept.clear();
        ring.add(mesh.corners[first]);
        ring.add(mesh.end(first));
        swept.add(facets.of(first / 3));
        int side = onward(first);
        while (side >= 0 && ring.size() < MAX_VERTICES && (ring.size() < 6 || sag() < AMPLE_SAG * tolerance)) {
            side = onward(side);
        }
        if (ring.size() < MIN_VERTICES || sag() < 4 * tolerance) {
            return false;
        }
        seed.start(ring);
        for (int i = 0; i < swept.size(); i++) {
            seed.add(swept.get(i), true);
        }
        seed.mark();
        seed.select();
        bandFacets = seed.facets.size();
        bandVertices = seed.vertices.size();
        int last = ring.size() - 1;
        mesh.point(ring.get(0), a);
        return bandFacets >= 3
                && bandVertices > ring.size()
                && circleThrough(a, mesh.point(ring.get(last / 2), b), mesh.point(ring.get(last), c), circle);
    }

    /** Turns about the ring's last vertex to the side that continues it, which it adds and returns; or -1. */
    private int onward(int last) {
        int vertex = ring.get(ring.size() - 1);
        double length = Math.sqrt(mesh.distanceSquared(ring.get(0), ring.get(1)));
        int sweptBefore = swept.size();
        int side = mesh.otherSideAt(last, vertex);
        for (int step = 0; step < MAX_FAN; step++) {
            int next = mesh.corners[side] + mesh.end(side) - vertex;
            if (Math.abs(Math.sqrt(mesh.distanceSquared(vertex, next)) - length) <= 3 * tolerance && continues(next)) {
                ring.add(next);
                return side;
            }
            int facet = facets.across(side);
            if (facet == Facets.NONE || regions.of(facet) != null) {
                break;
            }
            swept.add(facet);
            side = mesh.otherSideAt(mesh.opposite[side], vertex);
        }
        swept.truncate(sweptBefore);
        return -1;
    }

    /** Tells whether a vertex turns gently from the ring's last side, and as that side did from the one before. */
    private boolean continues(int next) {
        int count = ring.size();
        mesh.point(ring.get(count - 1), b);
        mesh.point(next, c).sub(b);
        b.sub(mesh.point(ring.get(count - 2), a));
        double cosine = b.dot(c) / b.lengthSquared();
        // A flat cone's rim turns by more than its facets bend.
        if (cosine < 0.7 || next == ring.get(0)) {
            return false;
        } else if (count == 2) {
            return true;
        }
        // On a circle, the sides before and after a side add up to a multiple of it.
        c.add(a).sub(mesh.point(ring.get(count - 3), a)).fma(-2 * cosine, b);
        return c.lengthSquared() <= 36 * tolerance * tolerance
                && Math.abs(Math.sqrt(mesh.distanceSquared(next, ring.get(count - 2)))
                                - Math.sqrt(mesh.distanceSquared(ring.get(0), ring.get(2))))
                        <= 4 * tolerance;
    }

    private double sag() {
        int last = ring.size() - 1;
        mesh.point(ring.get(0), a);
        mesh.point(ring.get(last), c).sub(a);
        return mesh.point(ring.get(last / 2), b).sub(a).cross(c).length() / c.length();
    }

    /** Sets the circle about which three points run anticlockwise, if there is one. The last two are overwritten. */
    static boolean circleThrough(Vector3d first, Vector3d second, Vector3d third, Primitive circle) {
        second.sub(first).cross(third.sub(first), circle.axis);
        double squared = circle.axis.lengthSquared();
        third.mul(second.lengthSquared(), circle.origin).fma(-third.lengthSquared(), second);
        circle.radius = circle.origin.cross(circle.axis).div(2 * squared).length();
        circle.origin.add(first);
        circle.axis.normalize();
        return squared > 0;
    }

    /** Returns the cylinder or cone through the band, or null if it is far from being one. */
    @Nullable
    Primitive ruled(Kind kind) {
        seed.reset();
        double heights = 0;
        double products = 0;
        double widenings = 0;
        for (int i = ring.size(); i < bandVertices; i++) {
            double widening = probe.measure(circle, seed.vertices.get(i));
            heights += probe.height * probe.height;
            products += probe.height * widening;
            widenings += widening * widening;
        }
        double slope = kind == Kind.CONE ? products / heights : 0;
        if (!(widenings - slope * products < 0.01 * (heights + widenings))) {
            return null;
        }
        var surface = new Primitive(kind, circle.origin, circle.axis, circle.radius);
        surface.slope = slope;
        return surface;
    }

    /** Adds the next band to the seed, behind the ring or beyond the first band, and tells whether there is one. */
    boolean widen(boolean behind) {
        seed.reset();
        double bandArea = 0;
        for (int i = 0; i < bandFacets; i++) {
            bandArea += facets.area(seed.facets.get(i));
        }
        double addedArea = 0;
        for (int i = 0; i < bandFacets; i++) {
            int facet = seed.facets.get(i);
            int end = Math.min(facets.endBorder(facet), facets.firstBorder(facet) + MAX_FAN);
            for (int border = facets.firstBorder(facet); border < end; border++) {
                int other = facets.neighbour(border);
                if (other != Facets.NONE
                        && isOnRing(facets.vertex(border)) == behind
                        && isOnRing(mesh.end(facets.side(border))) == behind
                        && Seed.indexOf(seed.facets, other) < 0) {
                    if (facets.area(other) > MAX_WIDTH_RATIO * bandArea) {
                        return false;
                    }
                    addedArea += facets.area(other);
                    seed.add(other, true);
                }
            }
        }
        seed.select();
        // Where the bands are of triangles, only every other one has been added.
        return 2 * MAX_WIDTH_RATIO * addedArea > bandArea
                && addedArea < MAX_WIDTH_RATIO * bandArea
                && seed.vertices.size() > bandVertices;
    }

    private boolean isOnRing(int vertex) {
        return Seed.indexOf(ring, vertex) >= 0;
    }

    /** Returns the sphere or torus through the widened seed, or null if it is far from being one. */
    @Nullable
    Primitive rounded(Kind kind) {
        // The profile's circle passes through the ring, and its centre is found relative to that.
        equations.start(2);
        for (int i = ring.size(); i < seed.vertices.size(); i++) {
            double widening = probe.measure(circle, seed.vertices.get(i));
            equations.add(2 * widening, 2 * probe.height, 0, 0, widening * widening + probe.height * probe.height);
        }
        double[] centre = equations.solve();
        double radius = Math.sqrt(centre[0] * centre[0] + centre[1] * centre[1]);
        double majorRadius = circle.radius + centre[0];
        if (kind == Kind.SPHERE && !(Math.abs(majorRadius) < 0.1 * radius)) {
            return null;
        }
        var surface = new Primitive(kind, circle.origin, circle.axis, radius);
        surface.origin.fma(centre[1], circle.axis);
        surface.majorRadius = kind == Kind.TORUS ? majorRadius : 0;
        return surface;
    }
}
