package dev.burin.geometry.internal.recognition;

import dev.burin.geometry.internal.collect.IntList;
import dev.burin.geometry.internal.recognition.Primitive.Kind;
import java.util.Arrays;
import org.joml.Vector3d;

/**
 * Judges whether vertices lie on a surface by design or by chance. They are seen as <em>stations</em> on its defining
 * circle: a cylinder's section, or a torus's profile. Any three stations fit a circle, and so do the four of a
 * symmetrical pair of chamfers, so these count only if they are evenly spaced. Not thread-safe.
 */
final class Evidence {
    private static final int MAX_SAMPLES = 96;
    private static final double MIN_GAP = 2e-3;
    private static final double UNEVENNESS = 0.002;
    // No exporter leaves so many radii between the sections of a curved sweep.
    private static final double SLENDER = 10;
    private static final double LEAST_DRAFT = Math.toRadians(0.4);

    private final Triangles mesh;
    private final Probe probe;
    private final double[] angles = new double[MAX_SAMPLES];
    private final double[] gaps = new double[MAX_SAMPLES];
    private final Vector3d u = new Vector3d();
    private final Vector3d v = new Vector3d();
    private int stations;
    private double span;
    // Whether three or four stations are spaced so that their fitting a circle means something.
    private boolean telling;
    private double radius;
    private double low;
    private double length;

    Evidence(Triangles mesh) {
        this.mesh = mesh;
        probe = new Probe(mesh.xyz);
    }

    /** Tells whether a region that was grown within a tolerance is a face, and notes on the surface if it is a band. */
    boolean supports(Primitive surface, IntList vertices, boolean fades, double tolerance) {
        findStations(surface, vertices, tolerance);
        surface.span = span;
        surface.band = surface.isRuled() ? isBand(surface, vertices, tolerance) : stations <= 4;
        double sag = radius * (1 - Math.cos(span / 2));
        if (stations < 3 || sag < 4 * tolerance || vertices.size() < leastVertices(surface.kind)) {
            return false;
        } else if (surface.kind == Kind.CONE && !isTapered(surface, tolerance)) {
            return false;
        } else if (tolerance > mesh.tolerance) {
            return stations >= 5 && (surface.isWide() ? sag > 30 * tolerance : !fades && sag > 100 * tolerance);
        } else if (stations == 3) {
            // Two like planes at a shallow angle are a roof, if no exporter would have left a curve so coarse.
            return telling && !fades && sag < 4 * mesh.chordError;
        }
        return (stations > 4 || telling) && (surface.isWide() || !fades);
    }

    private boolean isBand(Primitive ruled, IntList vertices, double tolerance) {
        if (!ruled.isWide()) {
            return stations <= 6 || tolerance > mesh.tolerance || hasTwoRims(ruled, vertices);
        }
        return length < SLENDER * radius && (tolerance > mesh.tolerance || hasTwoRims(ruled, vertices));
    }

    /** The rims of a swept surface's band are not quite parallel. */
    private boolean hasTwoRims(Primitive surface, IntList vertices) {
        int samples = Math.min(MAX_SAMPLES, vertices.size());
        for (int i = 0; i < samples; i++) {
            probe.measure(surface, SurfaceFit.sample(vertices, i, samples));
            if (Math.min(probe.height - low, low + length - probe.height) > Math.min(0.25 * length, 0.15 * radius)) {
                return false;
            }
        }
        return true;
    }

    /** A cone has one more freedom than a cylinder, with which it can follow an approximated edge. */
    private boolean isTapered(Primitive cone, double tolerance) {
        double slope = Math.abs(cone.slope);
        return slope > LEAST_DRAFT
                ? slope * length > 4 * tolerance
                : cone.isWide() && slope * length > 2 * mesh.looseTolerance;
    }

    private static int leastVertices(Kind kind) {
        return kind == Kind.CYLINDER ? 6 : kind == Kind.TORUS ? 11 : kind == Kind.SPHERE ? 7 : 8;
    }

    private void findStations(Primitive surface, IntList vertices, double tolerance) {
        SurfaceFit.perpendicular(surface.axis, u).cross(surface.axis, v);
        int samples = Math.min(MAX_SAMPLES, vertices.size());
        int count = 0;
        low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        radius = surface.radius;
        for (int i = 0; i < samples; i++) {
            probe.measure(surface, SurfaceFit.sample(vertices, i, samples));
            low = Math.min(low, probe.height);
            high = Math.max(high, probe.height);
            if (!surface.isRuled()) {
                angles[count++] = Math.atan2(probe.axial, probe.radial);
            } else if (!probe.isAtTip()) {
                angles[count++] = Math.atan2(probe.outward.dot(v), probe.outward.dot(u));
                radius = Math.max(radius, probe.reach);
            }
        }
        length = high - low;
        radius *= surface.isRuled() ? probe.radial : 1;
        Arrays.sort(angles, 0, count);
        double minGap = Math.max(MIN_GAP, 4 * tolerance / radius);
        // The widest gap is the part of the circle that the region does not cover.
        int widest = 0;
        stations = 0;
        for (int i = 0; i < count; i++) {
            double gap = i == 0 ? angles[0] + 2 * Math.PI - angles[count - 1] : angles[i] - angles[i - 1];
            if (gap > minGap) {
                gaps[stations] = gap;
                widest = gap > gaps[widest] ? stations : widest;
                stations++;
            }
        }
        span = stations == 0 ? 0 : 2 * Math.PI - gaps[widest];
        int cycle = Math.max(1, stations);
        double first = gaps[(widest + 1) % cycle];
        double second = gaps[(widest + 2) % cycle];
        double last = gaps[(widest + cycle - 1) % cycle];
        double error = UNEVENNESS * first + 4 * tolerance / radius;
        boolean symmetrical = Math.abs(first - last) <= error;
        telling = stations == 3 ? symmetrical : !symmetrical || Math.abs(first - second) <= error;
        // Vertices so dense that they leave no gaps are as good as many stations.
        stations = Math.max(stations, span > first + second + last + 4 * minGap ? 5 : 0);
    }
}
